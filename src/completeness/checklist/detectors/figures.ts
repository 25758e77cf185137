import { proseOf } from '../../text/section-text';
import { isPicture, verdict, type Detector } from './detector';

const FIGURE =
  /\d ?(?:%|(?:[mµn]?s|secs?|se[ck][ou]nd\w{0,2}|segundos?|millise\w{1,8}|min|minut\w{1,2}|h|hours?|stunden?|horas?|heures?|days?|tagen?|d[ií]as?|jours?|[kmgt]i?b|fps|[rqt]ps|(?:concurrent |simultaneous )?(?:users|requests))(?![\p{L}\p{N}]))/giu;

/** Two or more numbers with a unit of time, size, rate or share. */
export const figures: Detector = ({ labelledBlocks }) => {
  const prose = labelledBlocks.map(({ block }) => proseOf(block)).join('\n');
  const hasNumber = /(?<![\p{L}\p{N}.-])\d{1,12} ?\p{L}|\b(second|minute|hour|percent)s?\b/u.test(
    prose.replace(/^\d+/gm, ''),
  );
  const found = prose.match(FIGURE)?.length ?? 0;
  return verdict(found >= 2, found > 0 || hasNumber || labelledBlocks.some(isPicture));
};

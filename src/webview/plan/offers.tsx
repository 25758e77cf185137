import type { Sad } from '../../model/sad';
import { describeOffer, OFFERS_LEAD, offersIn } from '../../planning/offers';
import { trying } from '../host';
import { Action } from '../parts/action';
import { usePage } from '../parts/filter';

/** The chapters that the document lacks. One click wants one. */
export function Offers({ sad, query }: { sad: Sad; query: string }) {
  const offers = offersIn(sad);
  const { shown, footer } = usePage(offers, query);
  if (offers.length === 0) return null;
  return (
    <div id="offers">
      <h2>
        Offered <span class="muted">{offers.length}</span>
      </h2>
      <p class="muted">{OFFERS_LEAD}</p>
      <ul class="rows slim">
        {shown.map((offer) => (
          <li key={offer.id} class="row line" data-id={offer.id}>
            <span class="about">
              <span class="title">{offer.title}</span>{' '}
              <span class="label muted">{describeOffer(sad, offer)}</span>
            </span>
            <Action
              look="link"
              label={`Want it: ${offer.title}`}
              message={trying({ kind: 'offered', id: offer.id, value: false })}
            >
              Want it
            </Action>
          </li>
        ))}
      </ul>
      {footer}
    </div>
  );
}

import type { Language } from './language';

/** Enough of other languages to find a SAD, and to tell its contents and closing words. */
export const OTHERS: Language = {
  titles: {},
  parts: {},
  roles: {},
  words: {
    architecture:
      'アーキテクチャ|아키텍처|architektura|architektury|arkitektur*|*arkitektur|arkkitehtuuri*|architektúra|arhitectura|arhitektura|архітектур*|mimari*|arsitektur|kiến trúc|αρχιτεκτονική|معماری',
    design: '設計書|설계',
    housekeeping:
      '目次|목차|spis treści|obsah|innehåll|sisällys|içindekiler|daftar isi|mục lục|зміст|変更履歴|更新履歴',
    aboutItself: 'サマリー|参考|リンク|ドキュメント|문서',
    closing:
      'まとめ|おわりに|今後の *|関連 *|결론|요약|참고 *|향후 *|podsumowanie|závěr|sammanfattning|yhteenveto|sonuç|kesimpulan|kết luận|висновки|висновок',
  },
};

import type { Kind, Preset } from './preset';

/** One record is short, and is complete well before the top level. */
export const DECISION_RECORD: Kind = {
  effort: [0.5, 1, 2],
  readers: { architect: [2, 2], developer: [1, 2], 'product-owner': [1, 1] },
};

export const GENERIC: Preset = {
  name: 'generic',
  summary: 'Any other documents: each page or main heading is a section',
  budget: 8,
  isNumbered: false,
  chapters: [
    {
      id: 'overview',
      names: {
        en: 'Overview|introduction|context|goals|big picture|birds eye view',
        de: 'Überblick|übersicht|einführung|kontext',
        es: 'Visión general|introducción|contexto|resumen',
      },
      repeats: true,
      effort: [1, 2, 4],
      readers: { 'product-owner': [3, 2], architect: [2, 2], developer: [2, 2], operations: [1, 1] },
    },
    {
      id: 'structure',
      names: {
        en: 'Components|component|modules|structure|code map|layers|services|building blocks',
        de: 'Komponenten|bausteine|struktur',
        es: 'Componentes|módulos|estructura',
      },
      repeats: true,
      effort: [2, 4, 8],
      needsOverviewOf: ['overview'],
      readers: { developer: [3, 3], architect: [3, 3], tester: [1, 2], operations: [1, 1] },
    },
    {
      id: 'operation',
      names: {
        en: 'Deployment|infrastructure|operations|monitoring|observability|scaling',
        de: 'Betrieb|verteilung|infrastruktur',
        es: 'Despliegue|infraestructura|operación',
      },
      repeats: true,
      effort: [2, 4, 6],
      needsOverviewOf: ['structure'],
      readers: { operations: [3, 3], security: [1, 2], developer: [1, 1], architect: [1, 2] },
    },
    {
      id: 'security',
      names: {
        en: 'Security|auth|authentication|authorization|threat model|privacy',
        de: 'Sicherheit|datenschutz',
        es: 'Seguridad|autenticación',
      },
      repeats: true,
      effort: [2, 4, 6],
      needsOverviewOf: ['overview'],
      readers: { security: [3, 3], developer: [2, 2], architect: [2, 2], operations: [1, 2] },
    },
  ],
  other: { effort: [1, 3, 6], readers: { developer: [2, 3], architect: [2, 2], tester: [1, 1] } },
};

import { maySpeakOf, namesTopic, verdict, type Detector } from './detector';

export const topic: Detector = {
  name: 'topic',
  description: 'A heading, a label, a column or a field that names the topic, and has something under it.',
  detect(sheet, item) {
    const names = new Set(sheet.passages.flatMap(({ under, labels }) => [...under, ...labels]));
    const isField = item.topic === 'status' && namesTopic(sheet, item.topic, sheet.fields);
    return verdict(isField || namesTopic(sheet, item.topic, [...names]), maySpeakOf(sheet, item.topic));
  },
};

import type { PolicyFeature } from '../policy-feature.js';
import { PersistentNamesController } from './persistent-names.controller.js';

export const attributeQueries: PolicyFeature = {
  controllers: [PersistentNamesController],
};

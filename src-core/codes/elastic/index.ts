export { bendsMarkedly, ELASTIC_RULES, ELASTIC_SECOND_ORDER, elasticStress } from './elastic';

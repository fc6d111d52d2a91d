export { ELASTIC_RULES, ELASTIC_SECOND_ORDER } from './elastic';

import { spansOf, type Text } from '../../../src-core/report';
import './checks.css';

/** The report's styled text, on the screen. */
export function Rich({ text }: { text: Text }) {
  return spansOf(text).map(({ text: content, subscript, strong, tone }, index) => {
    const Tag = subscript ? 'sub' : strong ? 'strong' : 'span';
    return (
      <Tag key={index} className={tone && `tone-${tone}`}>
        {content}
      </Tag>
    );
  });
}

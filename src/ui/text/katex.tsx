import katex from 'katex';
import 'katex/dist/katex.min.css';
import { type ReactNode, useLayoutEffect, useRef } from 'react';

export default function Katex({ latex }: { latex: string }): ReactNode {
  const holder = useRef<HTMLSpanElement>(null);
  useLayoutEffect(() => {
    if (holder.current) katex.render(latex, holder.current, { throwOnError: false, strict: false, maxSize: 10 });
  }, [latex]);
  return <span ref={holder} />;
}

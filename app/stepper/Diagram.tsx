// Frames and scopes at the left, objects at the right, and arrows between them.
import { type ReactNode, useEffect, useLayoutEffect, useRef, useState } from 'react';
import { type Arrow, type Places, arrowsIn, placeBoxes } from './arrange.ts';
import type { Box, Cell, boxesFor } from './boxes.ts';
import type { Words } from './texts.ts';

interface Props extends ReturnType<typeof boxesFor> {
  index: number;
  words: Words;
  onPick(variable: NonNullable<Cell['variable']>): void;
}

function CellView({ cell, words, onPick }: { cell: Cell } & Pick<Props, 'words' | 'onPick'>): ReactNode {
  const { name, text, target, tone = 'plain', variable, isChanged, isNote, startsBlock } = cell;
  const content = (
    <>
      <span className={isNote ? 'cell-note' : 'cell-name'}>{name}</span>
      {target ? (
        <span className="dot" role="img" aria-label={text} data-target={target} />
      ) : (
        <span className={`cell-value tone-${tone}`}>{text}</span>
      )}
    </>
  );
  return (
    <li className={`${isChanged ? 'changed' : ''} ${startsBlock ? 'starts-block' : ''}`}>
      {variable ? (
        <button
          type="button"
          className="cell"
          title={words('last-change', { name })}
          onClick={() => onPick(variable)}
        >
          {content}
        </button>
      ) : (
        <div className="cell">{content}</div>
      )}
    </li>
  );
}

function BoxView({ box, ...rest }: { box: Box } & Pick<Props, 'words' | 'onPick'>): ReactNode {
  return (
    <div className={`box box-${box.kind}`} data-box={box.key}>
      <p className="box-title">
        <span>{box.title}</span>
        {box.note && <span className="box-note">{box.note}</span>}
      </p>
      {box.cells.length > 0 && (
        <ul>
          {box.cells.map((cell, at) => (
            <CellView key={at} cell={cell} {...rest} />
          ))}
        </ul>
      )}
      {box.isCut && <p className="box-more">… {rest.words('more')}</p>}
    </div>
  );
}

export function Diagram({ left, right, hasMore, index, ...rest }: Props): ReactNode {
  const { words } = rest;
  const canvas = useRef<HTMLDivElement>(null);
  const area = useRef<HTMLDivElement>(null);
  const placed = useRef({ index, width: 0, places: new Map() as Places });
  const [width, setWidth] = useState(0);
  const [arrows, setArrows] = useState<Arrow[]>([]);

  useEffect(() => {
    const element = canvas.current as HTMLElement;
    const resizes = new ResizeObserver(() => requestAnimationFrame(() => setWidth(element.offsetWidth)));
    resizes.observe(element);
    return () => resizes.disconnect();
  }, []);

  useLayoutEffect(() => {
    const element = canvas.current as HTMLElement;
    const last = placed.current;
    // After a leap nothing is expected to stay, and the holes can go.
    const follows = Math.abs(index - last.index) < 30 && last.width === element.offsetWidth;
    placed.current = {
      index,
      width: element.offsetWidth,
      places: placeBoxes(element, area.current as HTMLElement, follows ? last.places : new Map()),
    };
    setArrows(arrowsIn(element));

    // It never shrinks, so that what is below it stays still; and it scrolls to what has changed.
    const scroller = element.parentElement as HTMLElement;
    scroller.style.minHeight = `${scroller.offsetHeight}px`;
    const target = element.querySelector<HTMLElement>('.changed [data-target]')?.dataset.target;
    const pointedAt = [...element.querySelectorAll<HTMLElement>('[data-box]')].find(
      ({ dataset }) => dataset.box === target,
    );
    const news =
      pointedAt?.firstElementChild ??
      element.querySelector('.changed') ??
      element.querySelector('.box-running .box-title');
    const [wanted, view] = [news?.getBoundingClientRect(), scroller.getBoundingClientRect()];
    if (wanted && (wanted.top < view.top || wanted.bottom > view.bottom))
      scroller.scrollTop += wanted.top - view.top - view.height / 2;
  }, [left, right, index, width]);

  return (
    <div className="diagram" tabIndex={0} role="group" aria-label={words('frames')} translate="no">
      <div className="canvas" ref={canvas}>
        <div className="calls">
          {left.map((box) => (
            <BoxView key={box.key} box={box} {...rest} />
          ))}
        </div>
        <div className="heap" ref={area} role="group" aria-label={words('objects')}>
          {right.map((box) => (
            <BoxView key={box.key} box={box} {...rest} />
          ))}
        </div>
        {hasMore && <p className="box-more">… {words('more-objects')}</p>}
        <svg className="arrows" aria-hidden>
          {['plain', 'changed'].map((kind) => (
            <marker
              key={kind}
              id={`tip-${kind}`}
              className={`tip-${kind}`}
              viewBox="0 0 8 8"
              refX="7.5"
              refY="4"
              markerWidth="7"
              markerHeight="7"
              markerUnits="userSpaceOnUse"
              orient="auto"
            >
              <path d="M0 .5 8 4 0 7.5z" />
            </marker>
          ))}
          {arrows.map(({ path, isChanged }, at) => (
            <path
              key={at}
              d={path}
              className={isChanged ? 'arrow arrow-changed' : 'arrow'}
              markerEnd={`url(#tip-${isChanged ? 'changed' : 'plain'})`}
            />
          ))}
        </svg>
      </div>
    </div>
  );
}

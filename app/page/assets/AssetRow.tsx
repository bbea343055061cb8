import { type ReactNode, useId, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { withoutDot } from '../../../worker/protocol/site.ts';
import { extensionOf } from '../../../worker/analysis/dialect.ts';
import { NameInput } from '../files/NameInput.tsx';
import { unusedFileName } from '../files/names.ts';
import { rename } from '../files/renaming.ts';
import type { Playground } from '../playground.ts';
import { type Asset, sizeText } from './asset.ts';

/** The project as it was is kept under "Deleted and reset", and with it the bytes. */
function removeAsset(playground: Playground, name: string, asset: Asset): void {
  const { notices } = playground.model;
  if (!playground.keepCopy(`with ${withoutDot(name)}`)) return;
  const { [name]: _, ...others } = playground.workspace.assets ?? {};
  playground.setOptions({ assets: others });
  function undo(): void {
    // Another file may have taken the name since.
    const free = unusedFileName(name, playground.names);
    playground.setOptions({ assets: { ...playground.workspace.assets, [free]: asset } });
    notices.dismiss();
  }
  notices.show({
    text: `Removed ${withoutDot(name)}.`,
    endsOnEdit: true,
    actions: [{ label: 'Undo', act: undo }],
  });
}

interface Props {
  playground: Playground;
  name: string;
  asset: Asset;
  /** Undefined if its bytes are not at hand. */
  url: string | undefined;
}

export function AssetRow({ playground, name, asset, url }: Props): ReactNode {
  const nameId = useId();
  const renameButton = useRef<HTMLButtonElement>(null);
  const [isNaming, setNaming] = useState(false);
  const [pixels, setPixels] = useState<string | null>('');
  const isPicture = url !== undefined && asset.type.startsWith('image/') && pixels !== null;

  return (
    <li className="project asset">
      <span className="asset-picture" aria-hidden>
        {isPicture ? (
          <img
            src={url}
            alt=""
            loading="lazy"
            draggable={false}
            onLoad={({ currentTarget: image }) => setPixels(`${image.naturalWidth} × ${image.naturalHeight}`)}
            onError={() => setPixels(null)}
          />
        ) : (
          extensionOf(name).slice(0, 5)
        )}
      </span>
      {isNaming ? (
        <NameInput
          name={name}
          accept={(typed) => rename(playground, name, typed)}
          onRefused={(problem) => playground.complain(problem)}
          onDone={(takesFocus) => {
            setNaming(false);
            if (takesFocus) renameButton.current?.focus();
          }}
        />
      ) : (
        <div className="asset-words">
          <span className="project-name" id={nameId} translate="no">
            {withoutDot(name)}
          </span>
          <span className="project-details">
            <span>{url ? sizeText(asset.size) : 'Missing'}</span>
            {pixels}
          </span>
        </div>
      )}
      <div className="project-actions">
        <button
          type="button"
          ref={renameButton}
          aria-describedby={nameId}
          onClick={() => flushSync(() => setNaming(true))}
        >
          Rename
        </button>
        <button type="button" aria-describedby={nameId} onClick={() => removeAsset(playground, name, asset)}>
          Remove
        </button>
      </div>
    </li>
  );
}

/** Picks an effect from tiles that each show it. */
import { Button, Dropdown } from '@wordpress/components';
import { createElement, useEffect } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import type { ReactElement } from 'react';
import { loadLibrary } from './library.js';
import { nameOf } from './names.js';
import { tables } from './settings.js';

const CATEGORIES = ['entrance', 'emphasis', 'text', 'motion', 'exit'];

const WORDS: Record<string, string> = { count: '250', type: 'Abc', marquee: 'Abc', highlight: 'Abc' };

/** A tile is too small for some defaults. */
const OPTIONS: Record<string, string> = {
  'move-by': 'x: 16; y: -6',
  marquee: 'speed: 30',
  'blur-in': 'blur: 5',
  'blur-out': 'blur: 5',
  float: 'distance: 6',
};

function Sample({ preset }: { preset: string }): ReactElement {
  const rests =
    preset === 'marquee' ? {} : tables.presets[preset].category === 'exit' ? { delay: '1100' } : { hiatus: '1100' };
  return createElement(
    'mc-clip',
    { autoplay: '', loop: '', 'aria-hidden': true },
    <span className={WORDS[preset] ? 'motion-clip-words' : 'motion-clip-chip'}>{WORDS[preset]}</span>,
    // A Lottie's tile has no file to show.
    createElement('mc-effect', {
      selector: 'span',
      preset: preset === 'lottie' ? 'spin' : preset,
      options: OPTIONS[preset],
      ...rests,
    }),
  );
}

interface Props {
  value?: string;
  /** Whether the block has text for the effects that need it. */
  hasText: boolean;
  onChange(preset: string): void;
}

function Tiles({ value, hasText, onChange }: Props): ReactElement {
  useEffect(() => void loadLibrary(document), []);
  return (
    <div className="motion-clip-picker">
      {CATEGORIES.filter((category) => hasText || category !== 'text').map((category) => (
        <div key={category} role="group" aria-label={nameOf(category)}>
          <h3>{nameOf(category)}</h3>
          {Object.keys(tables.presets)
            .filter((preset) => tables.presets[preset].category === category)
            .map((preset) => (
              <Button key={preset} isPressed={preset === value} onClick={() => onChange(preset)}>
                <Sample preset={preset} />
                {nameOf(preset)}
              </Button>
            ))}
        </div>
      ))}
    </div>
  );
}

export function Picker(props: Props): ReactElement {
  return (
    <Dropdown
      className="motion-clip-effect"
      popoverProps={{ placement: 'left-start', offset: 36, shift: true }}
      renderToggle={({ isOpen, onToggle }) => (
        <Button
          __next40pxDefaultSize
          variant="secondary"
          aria-expanded={isOpen}
          aria-haspopup="true"
          onClick={onToggle}
        >
          {props.value ? nameOf(props.value) : __('Choose an effect', 'motion-clip')}
        </Button>
      )}
      renderContent={({ onClose }) => (
        <Tiles
          {...props}
          onChange={(preset) => {
            props.onChange(preset);
            onClose();
          }}
        />
      )}
    />
  );
}

/** The settings of a chosen effect. */
import { RangeControl, SelectControl, ToggleControl } from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import type { ReactElement } from 'react';
import { FIELD } from './fields.js';
import { hasName, nameOf } from './names.js';
import { Option } from './option.js';
import { delayOf, delaysOf, NOT_SMALL, optionsOf, tables, tidied, type Settings, type When } from './settings.js';

const WHEN: Record<When, string> = {
  view: __('When it comes into view', 'motion-clip'),
  load: __('When the page loads', 'motion-clip'),
  hover: __('On hover', 'motion-clip'),
  click: __('On click', 'motion-clip'),
  scroll: __('With scrolling', 'motion-clip'),
};

const PIECES = {
  words: __('Each word', 'motion-clip'),
  chars: __('Each character', 'motion-clip'),
  lines: __('Each line', 'motion-clip'),
};

/** How far apart the first and the last piece start, until the author says. */
const SPREAD = 400;

const choices = (names: Record<string, string>): { value: string; label: string }[] =>
  Object.entries(names).map(([value, label]) => ({ value, label }));

interface Props {
  settings: Settings;
  hasText: boolean;
  hasChildren: boolean;
  change(changes: Partial<Settings>): void;
}

function Pieces({ settings, hasText, hasChildren, change }: Props): ReactElement | null {
  const [wait, spread] = delaysOf(settings);
  const chosen = settings.split ?? (settings.selector ? 'children' : '');
  const offered = {
    ...(hasChildren && settings.preset !== 'lottie' && { children: __('Each block inside it', 'motion-clip') }),
    ...(hasText && tables.presets[settings.preset].splits && PIECES),
  };
  if (!chosen && !Object.keys(offered).length) return null;
  const choose = (value: string): void =>
    change({
      split: value in PIECES ? (value as Settings['split']) : undefined,
      selector: value === 'children' ? '> *' : undefined,
      delay: delayOf(wait, value ? spread || SPREAD : 0),
    });
  return (
    <>
      <SelectControl
        {...FIELD}
        label={__('Animate', 'motion-clip')}
        value={chosen}
        options={choices({ '': __('The whole block', 'motion-clip'), ...offered })}
        onChange={choose}
      />
      {chosen && (
        <RangeControl
          {...FIELD}
          label={__('Stagger (ms)', 'motion-clip')}
          help={__('From the start of the first to the start of the last.', 'motion-clip')}
          value={spread}
          min={0}
          max={3000}
          step={50}
          onChange={(value = 0) => change({ delay: delayOf(wait, value) })}
        />
      )}
    </>
  );
}

export function Controls(props: Props): ReactElement {
  const { settings, change } = props;
  const preset = tables.presets[settings.preset];
  const [wait, spread] = delaysOf(settings);
  const options = optionsOf(settings);
  const isTimed = settings.event !== 'scroll';
  const easings = tables.easings.toSorted((a, b) => +hasName(b) - +hasName(a));
  return (
    <>
      <SelectControl
        {...FIELD}
        label={__('When', 'motion-clip')}
        value={settings.event}
        options={choices(WHEN)}
        onChange={(event) => change({ event: event as When })}
      />
      <Pieces {...props} />
      {Object.entries(preset.options).map(([name, rule]) => (
        <Option
          key={`${settings.preset} ${name}`}
          {...{ name, rule }}
          value={options[name]}
          onChange={(value) => change({ options: tidied({ ...options, [name]: value }) })}
        />
      ))}
      {isTimed && preset.duration && (
        <RangeControl
          {...FIELD}
          label={__('Duration (ms)', 'motion-clip')}
          value={settings.duration ?? preset.duration}
          min={50}
          max={5000}
          step={50}
          onChange={(duration) => change({ duration })}
        />
      )}
      {isTimed && (
        <RangeControl
          {...FIELD}
          label={__('Delay (ms)', 'motion-clip')}
          value={wait}
          min={0}
          max={5000}
          step={50}
          onChange={(value = 0) => change({ delay: delayOf(value, spread) })}
        />
      )}
      <SelectControl
        {...FIELD}
        label={__('Easing', 'motion-clip')}
        value={settings.easing ?? ''}
        options={[
          { value: '', label: __('Automatic', 'motion-clip') },
          ...easings.map((value) => ({ value, label: nameOf(value) })),
        ]}
        onChange={(easing) => change({ easing })}
      />
      {isTimed && (preset.category === 'emphasis' || settings.preset === 'lottie') && (
        <ToggleControl
          __nextHasNoMarginBottom
          label={__('Repeat without end', 'motion-clip')}
          checked={settings.repeats === 'infinite'}
          onChange={(isOn) => change({ repeats: isOn ? 'infinite' : undefined })}
        />
      )}
      <ToggleControl
        __nextHasNoMarginBottom
        label={__('Off on small screens', 'motion-clip')}
        checked={!!settings.media}
        onChange={(isOn) => change({ media: isOn ? NOT_SMALL : undefined })}
      />
    </>
  );
}

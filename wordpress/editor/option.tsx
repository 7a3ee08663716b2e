/** The control for one of a preset's options, made from its rule. */
import { MediaUpload, MediaUploadCheck } from '@wordpress/block-editor';
import {
  BaseControl,
  Button,
  ColorPalette,
  SelectControl,
  TextControl,
  ToggleControl,
  __experimentalUnitControl as UnitControl,
} from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import type { ReactElement } from 'react';
import { FIELD } from './fields.js';
import { nameOf } from './names.js';
import type { OptionValue, Rule } from './settings.js';

interface Props {
  name: string;
  rule: Rule;
  value?: OptionValue;
  onChange(value?: OptionValue): void;
}

export function Option({ name, rule, value, onChange }: Props): ReactElement {
  const label = nameOf(name);
  const shown = `${value ?? rule.default ?? ''}`;
  if (name === 'src')
    return (
      <MediaUploadCheck>
        <MediaUpload
          title={__('Choose a Lottie file', 'motion-clip')}
          allowedTypes={['application/json', 'application/zip']}
          onSelect={({ url }) => onChange(url)}
          render={({ open }) => (
            <Button __next40pxDefaultSize variant="secondary" onClick={open}>
              {shown.split('/').at(-1) || __('Choose a Lottie file', 'motion-clip')}
            </Button>
          )}
        />
      </MediaUploadCheck>
    );
  switch (rule.type) {
    case 'boolean':
      return <ToggleControl __nextHasNoMarginBottom label={label} checked={shown === 'true'} onChange={onChange} />;
    case 'enum': {
      const unset = rule.default ? [] : [{ value: '', label: __('Automatic', 'motion-clip') }];
      const options = rule.values!.map((each) => ({
        value: each,
        label: name === 'axis' ? each.toUpperCase() : nameOf(each),
      }));
      return (
        <SelectControl {...FIELD} label={label} value={shown} options={[...unset, ...options]} onChange={onChange} />
      );
    }
    case 'measurement':
      return (
        <UnitControl
          __next40pxDefaultSize
          label={label}
          value={shown}
          min={rule.min}
          units={rule.units!.map((unit) => ({ value: unit, label: unit }))}
          onChange={onChange}
        />
      );
    case 'color':
      return (
        <BaseControl __nextHasNoMarginBottom>
          <BaseControl.VisualLabel>{label}</BaseControl.VisualLabel>
          <ColorPalette aria-label={label} value={value as string | undefined} enableAlpha onChange={onChange} />
        </BaseControl>
      );
    case 'number':
      return (
        <TextControl
          {...FIELD}
          label={label}
          type="number"
          min={rule.min}
          max={rule.max}
          step={rule.integer ? 1 : 'any'}
          value={`${value ?? ''}`}
          placeholder={`${rule.default ?? __('Automatic', 'motion-clip')}`}
          onChange={(text) => onChange(text === '' ? undefined : Number(text))}
        />
      );
    default:
      return <TextControl {...FIELD} label={label} value={shown} onChange={onChange} />;
  }
}

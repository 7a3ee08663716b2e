/** Makes the React component of one tag. `tools/generated/react.mjs` calls this for each tag in the manifest. */
import {
  createElement,
  forwardRef,
  useEffect,
  useImperativeHandle,
  useLayoutEffect,
  useRef,
  useSyncExternalStore,
  type ComponentType,
} from 'react';
import { attributeText } from './attribute-text.js';

type Props = Record<string, unknown>;

const useCommitEffect = typeof document === 'undefined' ? useEffect : useLayoutEffect;

const subscribeToNothing = () => (): void => {};

/** True on the server, and until React has taken over the server's HTML here. */
const useIsFromServer = (): boolean =>
  useSyncExternalStore(
    subscribeToNothing,
    () => false,
    () => true,
  );

/**
 * `@lit/react` would set properties, which a server cannot send. Here every value travels as an attribute's text.
 * @param attributes The attribute that each prop stands for.
 * @param events The event that each prop listens to.
 */
export function componentFor(
  name: string,
  tag: string,
  attributes: Record<string, string>,
  events: Record<string, string>,
): ComponentType<Props> {
  const Component = forwardRef<HTMLElement, Props>(({ className, currentTime, ...props }, ref) => {
    const element = useRef<HTMLElement>(null);
    const latest = useRef(props);
    useImperativeHandle(ref, () => element.current!, []);

    useCommitEffect(() => void (latest.current = props));
    useCommitEffect(() => {
      const listening = new AbortController();
      for (const [prop, type] of Object.entries(events)) {
        const hear = (event: Event): void => {
          // As with React's `onEnded`, the events of tags inside are not this one's. Their errors are.
          if (event.target === element.current || type === 'mc-error')
            (latest.current[prop] as EventListener | undefined)?.(event);
        };
        element.current!.addEventListener(type, hear, { signal: listening.signal });
      }
      return () => listening.abort();
    }, []);
    useCommitEffect(() => {
      if (currentTime != null) Object.assign(element.current!, { currentTime });
    }, [currentTime]);

    const written: Props = { ref: element, class: className, 'defer-hydration': useIsFromServer() ? '' : undefined };
    for (const [prop, value] of Object.entries(props)) {
      if (Object.hasOwn(events, prop)) continue;
      if (Object.hasOwn(attributes, prop)) written[attributes[prop]] = attributeText(prop, value);
      else written[prop] = value;
    }
    return createElement(tag, written);
  });
  return Object.assign(Component, { displayName: name });
}

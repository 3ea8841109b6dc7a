import type { FieldHandler } from './types.js';

/**
 * One field over several controls, such as an amount and its unit. It holds a tuple of what they hold, which a
 * transformer turns into one value. Moving among the controls is no blur. The last that can show messages does.
 */
export function composite<Raws extends readonly unknown[]>(
  ...parts: { [Index in keyof Raws]: FieldHandler<Raws[Index]> }
): FieldHandler<Raws> {
  const handlers = parts as readonly FieldHandler[];
  return {
    read: () => handlers.map((part) => part.read()) as unknown as Raws,
    write: (raws) => handlers.forEach((part, index) => part.write(raws?.[index])),
    enable: (enabled) => handlers.forEach((part) => part.enable?.(enabled)),
    mark: (messages) => handlers.findLast((part) => part.mark)?.mark!(messages),
    focus: () => handlers.find((part) => part.focus && part.editable?.() !== false)?.focus!(),
    editable: () => handlers.some((part) => part.editable?.() ?? true),
    subscribe(listener) {
      let leaving: ReturnType<typeof setTimeout> | undefined;
      const stay = () => (leaving = void clearTimeout(leaving));
      const stops = handlers.map((part) =>
        part.subscribe((type) => {
          if (type === 'blur') leaving ??= setTimeout(() => (stay(), listener(type)));
          else if (type === 'focus' && leaving) stay();
          else listener(type);
        }),
      );
      return () => [stay, ...stops].forEach((stop) => stop());
    },
  };
}

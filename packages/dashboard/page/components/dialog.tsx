import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { askToPause, dismiss, goAhead } from '../questions.js';
import type { PauseFields, Question } from '../state.js';
import { paragraph } from '../words.js';
import { Terms, Text, TroubleText, termsOf } from './text.js';

const PAUSE_HOURS = { '': 'until resumed', 1: 'for an hour', 4: 'for 4 hours', 24: 'for a day' };

interface DialogProps {
  readonly question: Question | undefined;
  readonly providers: readonly string[] | undefined;
}

export function Dialog({ question, providers }: DialogProps): VNode {
  const dialog = useRef<HTMLDialogElement>(null);
  const {
    title = '',
    sentences = [],
    filter,
    pause,
    offer,
    progress,
    isCounting,
    isSending,
    trouble,
  } = question ?? {};
  const focusOn = pause
    ? 'select'
    : isCounting
      ? '#question'
      : offer?.weight === 'mild'
        ? '#go-ahead'
        : '#cancel';
  const isOpen = question !== undefined;
  useLayoutEffect(() => {
    if (!isOpen) return dialog.current?.close();
    dialog.current?.showModal();
    dialog.current?.querySelector<HTMLElement>(focusOn)?.focus();
  }, [isOpen, focusOn]);

  return (
    <dialog
      id="confirm"
      ref={dialog}
      aria-labelledby="question"
      aria-describedby="consequence"
      onCancel={dismiss}
    >
      <h2 id="question" tabIndex={-1} aria-live="polite">
        <Text>{title}</Text>
      </h2>
      {filter && <Terms id="chosen" terms={termsOf(filter)} />}
      {pause && <PauseForm pause={pause} providers={providers} />}
      <p id="consequence">{paragraph(sentences)}</p>
      {offer && progress && offer.queries.length > 1 && (
        <progress aria-label="Done so far" value={progress.sent} max={offer.queries.length} />
      )}
      {trouble && (
        <p class="error" role="alert">
          <TroubleText trouble={trouble} />
          {offer &&
            trouble.kind === 'unanswered' &&
            'Some of it may have been done. Trying again does nothing twice.'}
        </p>
      )}
      <div>
        <button type="button" id="cancel" onClick={dismiss}>
          {isSending ? 'Stop' : offer || isCounting ? 'Cancel' : 'Close'}
        </button>
        {offer && (
          <button
            type="button"
            id="go-ahead"
            class={offer.weight === 'final' ? 'primary danger' : 'primary'}
            disabled={offer.queries.length === 0}
            aria-disabled={isSending}
            onClick={goAhead}
          >
            {trouble?.kind === 'unanswered' ? 'Try again' : offer.verb}
          </button>
        )}
      </div>
    </dialog>
  );
}

function PauseForm({
  pause,
  providers = [],
}: {
  readonly pause: PauseFields;
  readonly providers?: readonly string[];
}): VNode {
  const bound = (name: keyof PauseFields) => ({
    value: pause[name],
    onInput: (event: { currentTarget: { value: string } }) =>
      askToPause({ ...pause, [name]: event.currentTarget.value }),
  });
  return (
    <fieldset>
      <label>
        Provider{' '}
        <select {...bound('provider')}>
          {[...new Set(['', ...providers, pause.provider])].map((name) => (
            <option key={name} value={name}>
              {name || 'choose one'}
            </option>
          ))}
        </select>
      </label>
      <label>
        Scope <input placeholder="every scope" {...bound('scope')} />
      </label>
      <label>
        How long
        <select {...bound('hours')}>
          {Object.entries(PAUSE_HOURS).map(([hours, words]) => (
            <option key={hours} value={hours}>
              {words}
            </option>
          ))}
        </select>
      </label>
    </fieldset>
  );
}

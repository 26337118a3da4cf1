import { effect, formStatus, type Observable, observable } from 'elko'

interface Invalidity {
  isInvalid: () => boolean
  /** The user has left the field, or the form has been validated. Until then an empty field is no mistake. */
  wasTried: Observable<boolean>
}

export function invalidity(element: HTMLElement | undefined): Invalidity {
  const { validationMessage, reset } = formStatus()
  const wasTried = observable(false)
  /** By the page's `aria-invalid` on the element, as form libraries set it. */
  const isMarked = observable(false)

  reset.subscribe(() => wasTried(false))
  effect((signal) => {
    const read = (): unknown => isMarked(!/^(false)?$/.test(element!.getAttribute('aria-invalid') ?? ''))
    const observer = new MutationObserver(read)
    observer.observe(element!, { attributeFilter: ['aria-invalid'] })
    signal.addEventListener('abort', () => observer.disconnect())
    element!.addEventListener('invalid', () => wasTried(true), { signal })
    read()
  })

  const hasCustomError = (): boolean => (element as HTMLInputElement).validity.customError
  return { wasTried, isInvalid: () => isMarked() || (!!validationMessage() && (wasTried() || hasCustomError())) }
}

/** The contents fold away on a narrow screen. On a wide one they show the page that is open. */
const contents = document.querySelector<HTMLDetailsElement>('.contents details')!;
const narrow = matchMedia('(width < 900px)');

function fold(): void {
  contents.open = !narrow.matches;
  const current = contents.querySelector<HTMLElement>('[aria-current]');
  if (current && contents.open) contents.parentElement!.scrollTop = current.offsetTop - innerHeight / 3;
}

fold();
narrow.addEventListener('change', fold);

export {};

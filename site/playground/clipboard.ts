export async function copy(text: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
  } catch {
    // Only secure pages have a clipboard.
    prompt('Copy this:', text);
  }
}

import { whileEntered } from 'lamella';

const product = document.getElementById('product')!;

whileEntered('Popup-quick', async (signal, { value = '' }) => {
  product.textContent = 'Loading…';
  try {
    const address = `products/${encodeURIComponent(value)}.txt`;
    const response = await fetch(address, { signal });
    if (!response.ok) throw new Error(response.statusText);
    product.textContent = await response.text();
  } catch {
    if (!signal.aborted) product.textContent = 'It could not be loaded.';
  }
});

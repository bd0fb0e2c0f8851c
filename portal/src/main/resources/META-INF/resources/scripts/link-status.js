/** @file Says whether the portal's beats still arrive, and covers the top of the page when they do not. */

const SILENCE_MS = 5000;

class LinkStatus extends HTMLElement {
  static observedAttributes = ["beat"];

  #word = document.createElement("span");
  #banner = document.createElement("div");
  #heardAt = performance.now();
  #timer = 0;

  connectedCallback() {
    this.#word.className = "status";
    this.#banner.className = "link-lost";
    this.#banner.role = "alert";
    this.append(this.#word, this.#banner);
    this.#timer = window.setInterval(() => this.#show(), 1000);
    this.#show();
  }

  disconnectedCallback() {
    clearInterval(this.#timer);
  }

  attributeChangedCallback() {
    this.#heardAt = performance.now();
    this.#show();
  }

  #show() {
    const silence = performance.now() - this.#heardAt;
    const lost = silence > SILENCE_MS;
    this.#word.dataset.tone = lost ? "bad" : "good";
    this.#word.textContent = lost ? "offline" : "live";
    this.#banner.hidden = !lost;
    this.#banner.textContent = lost
      ? `No connection to the portal. This screen is ${Math.round(silence / 1000)} s old. Gateways keep what they have on air.`
      : "";
    document.documentElement.toggleAttribute("data-link-lost", lost);
  }
}

customElements.define("moveover-link", LinkStatus);

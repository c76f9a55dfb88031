// Brings a snippet's picture alive. The program runs in a new frame over the picture, since the first page of a frame adds
// nothing to the Back button. This file is joined into one line, so every statement needs its semicolon.
{
  const link = document.links[0];
  const frame = document.createElement("iframe");
  const keys = link.dataset.keys ?? "";
  let heard = false;
  // So that the address is printed whole.
  link.setAttribute("href", link.href);

  const show = () => {
    const focused = document.hasFocus();
    document.body.className = "awake";
    if (focused) frame.focus();
  };
  /** @param {Event} [event] */
  const wake = (event) => {
    event?.preventDefault();
    if (frame.name) return;
    Object.assign(frame, { name: "meander-woken", title: document.title, src: link.href + keys });
    // A page that says nothing is an error page or an older Meander, and should be seen.
    frame.onload = () => setTimeout(() => heard || show(), 3000);
    link.lastChild?.replaceWith(Object.assign(document.createElement("b"), { textContent: "Loading…" }));
    document.body.append(frame);
  };

  link.onclick = (event) => event.ctrlKey || event.metaKey || wake(event);
  link.onkeydown = (event) => (event.key === " " ? wake(event) : undefined);
  addEventListener("message", ({ source, data }) => {
    heard ||= source === frame.contentWindow;
    if (source === frame.contentWindow && data === "meander-started") show();
  });
  if (keys.includes("play")) new IntersectionObserver((seen) => seen.some((s) => s.isIntersecting) && wake()).observe(link);
}

// The pages work without this. It keeps chosen files and typed text in place while a form is sent.
'use strict';

const all = (selector, within = document) => [...within.querySelectorAll(selector)];

function make(tag, properties) {
  return Object.assign(document.createElement(tag), properties);
}

function outletOf(form) {
  if (form.dataset.live) return document.getElementById(form.dataset.live);
  return form.querySelector('.outlet') ?? form.appendChild(make('div', {className: 'outlet', tabIndex: -1}));
}

function complain(text) {
  return make('p', {className: 'notice bad', role: 'alert', textContent: text});
}

async function pageOf(response) {
  return new DOMParser().parseFromString(await response.text(), 'text/html');
}

/** What to show of an answer: its result, or the reason that it was refused. */
async function resultOf(response) {
  if (response.headers.get('Content-Type')?.includes('json')) return complain((await response.json()).detail);
  const page = await pageOf(response);
  // After signing in again in another tab, this page's forms need the new token.
  const token = page.querySelector('meta[name=form-token]')?.content;
  if (token) all('input[name=token]').forEach(input => input.value = token);
  return page.getElementById('result') ?? complain(`The server answered ${response.status}. Try again.`);
}

async function saveFile(response) {
  const name = decodeURIComponent(response.headers.get('Content-Disposition').split("''")[1]);
  const link = make('a', {href: URL.createObjectURL(await response.blob()), download: name});
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60000);
}

const underWay = new WeakMap();

async function send(form, button) {
  const outlet = outletOf(form);
  const address = button?.getAttribute('formaction') ?? form.getAttribute('action');
  const body = new FormData(form);
  if (button?.name) body.append(button.name, button.value);
  underWay.get(form)?.abort();
  const request = new AbortController();
  underWay.set(form, request);
  form.ariaBusy = outlet.ariaBusy = 'true';
  let result;
  try {
    const response = await fetch(address, {method: 'POST', body, signal: request.signal, headers: {'X-Requested-With': 'fetch'}});
    if (response.status === 204) location.assign(response.headers.get('Location'));
    else if (response.headers.has('Content-Disposition')) await saveFile(response);
    else result = await resultOf(response);
  } catch {
    if (request.signal.aborted) return;
    result = complain('The desk cannot be reached. What you entered is still here; try again.');
  }
  form.ariaBusy = outlet.ariaBusy = null;
  if (!result) return;
  // A report stays when saving or downloading it fails.
  if (button?.hasAttribute('formaction') && outlet.contains(button)) {
    outlet.querySelector('.outlet')?.remove();
    outlet.prepend(make('div', {className: 'outlet'}));
    outlet.firstChild.append(result);
  } else {
    outlet.replaceChildren(result);
  }
  outlet.focus({preventScroll: true});
  outlet.scrollIntoView({block: form.dataset.live ? 'start' : 'nearest'});
}

document.addEventListener('submit', event => {
  const form = event.target;
  if (!('live' in form.dataset)) return;
  event.preventDefault();
  // A newer validation replaces one under way; nothing else may be sent until it is shown.
  const repeated = form.ariaBusy && (!('atOnce' in form.dataset) || event.submitter?.hasAttribute('formaction'));
  if (event.submitter?.name === 'under') form.elements.regulator.value = event.submitter.value;
  if (!repeated && (!form.dataset.confirm || confirm(form.dataset.confirm))) send(form, event.submitter);
});

/** Holds copies, so that what is saved is what was shown even if the file changes on disk. */
async function hold(input, files) {
  const copies = new DataTransfer();
  for (const file of files) copies.items.add(new File([await file.arrayBuffer()], file.name));
  input.files = copies.files;
}

function changed(form) {
  if ('atOnce' in form.dataset && (form.elements.document.files.length || form.elements.sample)) form.requestSubmit();
}

document.addEventListener('change', async event => {
  const input = event.target;
  if (input.type === 'file') await hold(input, [...input.files]);
  if (input.form) changed(input.form);
  // A draft for the old choice must not be sent as if it were for the new one.
  if (input.form?.dataset.outdates) document.getElementById(input.form.dataset.outdates).hidden = true;
});

document.addEventListener('reset', event => outletOf(event.target).replaceChildren());

/** Sorts dropped files into test, mapping and logs. A new test starts afresh; logs add up. */
async function take(form, files) {
  const fields = form.elements;
  const mapping = files.find(file => /map[^.]*\.(ya?ml|json)$/i.test(file.name) && files.length > 1);
  const others = files.filter(file => file !== mapping);
  const texts = others.filter(file => /\.(json|ya?ml)$/i.test(file.name));
  const workbooks = others.filter(file => /\.xls[xm]?$/i.test(file.name));
  // If several could be the test, the server says so.
  const tests = texts.length ? texts : workbooks;
  const sameTest = !tests.length || !fields.document.files.length || fields.document.files[0].name === tests[0].name;
  const kept = sameTest ? [...fields.log.files].filter(log => !files.some(file => file.name === log.name)) : [];
  if (tests.length) await hold(fields.document, tests);
  if (mapping) await hold(fields.mapping, [mapping]);
  await hold(fields.log, [...kept, ...others.filter(file => !tests.includes(file))]);
  for (let part = fields[mapping ? 'mapping' : 'document']; (part = part.parentElement.closest('details'));) part.open = true;
  changed(form);
}

const zone = document.querySelector('[data-drop]');
if (zone) {
  document.addEventListener('dragover', event => {
    if (!event.dataTransfer.types.includes('Files')) return;
    event.preventDefault();
    zone.classList.add('over');
  });
  document.addEventListener('dragleave', () => zone.classList.remove('over'));
  document.addEventListener('drop', event => {
    zone.classList.remove('over');
    if (!event.dataTransfer.files.length || event.target.type === 'file') return;
    event.preventDefault();
    take(zone.closest('form'), [...event.dataTransfer.files]);
  });
}

for (const box of all('[data-filter]')) {
  box.addEventListener('keydown', event => event.key === 'Enter' && event.preventDefault());
  box.addEventListener('input', () => {
    const words = box.value.toLowerCase().split(/\s+/);
    all(box.dataset.filter).forEach(item => item.hidden = !words.every(word => item.textContent.toLowerCase().includes(word)));
    all('[data-group]').forEach(group => group.hidden = all(box.dataset.filter, group).every(item => item.hidden));
  });
}

/** Opens the finding that a link points to, and whatever it is folded within. */
function reveal(id) {
  const target = document.getElementById(id);
  if (!target) return;
  for (let part = target.closest('details'); part; part = part.parentElement.closest('details')) part.open = true;
  target.scrollIntoView();
}

document.addEventListener('click', event => {
  const link = event.target.closest('a[href^="#"]');
  if (link) reveal(link.hash.slice(1));
});
reveal(location.hash.slice(1));

// Each finding shows its own comments, and offers to add one.
for (const comment of all('.comment[data-about]')) {
  for (const finding of all(`[data-finding="${comment.dataset.about}"]`)) {
    finding.appendChild(comment.cloneNode(true)).querySelector('a').remove();
  }
}
const commenting = document.getElementById('comment');
for (const finding of commenting ? all('[data-finding]') : []) {
  finding.append(make('button', {
    type: 'button', className: 'on-finding', textContent: 'Comment on this finding',
    onclick() {
      commenting.elements.finding.value = finding.dataset.finding;
      commenting.elements.text.focus();
    },
  }));
}

/** Replays the rest of the records, a step at a time. If one fails, its link is there to follow. */
async function finishImpact() {
  for (let more; (more = document.getElementById('more'));) {
    const step = await pageOf(await fetch(more.href));
    if (!step.getElementById('tally')) return;
    document.getElementById('tally').replaceWith(step.getElementById('tally'));
    document.getElementById('affected').append(...all('#affected > tr', step));
  }
}
finishImpact();

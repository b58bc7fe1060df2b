#!/usr/bin/env bash
# The web page in headless Chromium: it fits a screen and a telephone, its links lead somewhere, and it prints.
source "$(dirname "$0")/common.sh"

browse() {
  local as_root=()
  ((EUID != 0)) || as_root=(--no-sandbox)
  timeout 120 chromium --headless --disable-gpu --disable-quic --no-first-run --disable-background-networking \
    --disable-component-update --disable-sync --host-resolver-rules='MAP * ~NOTFOUND' --user-data-dir="$work/profile" \
    "${as_root[@]}" "$@" 2>browser.log || fail "chromium failed: $(cat browser.log)"
}

cp -r "$source_folder/examples" .
echo '* </pre></td><script>document.title = "run"</script><img src="x">' >hostile.deck
code=0
"$program" hostile.deck examples/{orders,members,threads,live}.deck --html page.html --report /dev/null 2>errors || code=$?
expect_equal 'the return code' "$code" 4

# The page has no script, so one is added to a copy of it to look from inside.
cat page.html - >probed.html <<'PROBE'
<script id="probe">
const all = (selector) => [...document.querySelectorAll(selector)];
const facts = {
  foreign: all('script:not(#probe), img, link, iframe, object, [src]').length,
  fetched: performance.getEntriesByType('resource').length,
  links: all('a').length,
  deadLinks: all('a').filter((link) => !document.getElementById(link.hash.slice(1))).length,
  overflow: document.documentElement.scrollWidth - document.documentElement.clientWidth,
  charts: all('svg.chart').filter((chart) => chart.getBoundingClientRect().height > 50).length,
  bars: all('svg.bar').filter((bar) => bar.getBoundingClientRect().width > 50).length,
  folded: all('details:not([open])').length,
  showsText: document.body.innerText.includes('<script>document.title'),
};
document.body.textContent = 'FACTS' + JSON.stringify(facts);
</script>
PROBE
# The page's own policy would stop the probe too.
sed -i 's/<meta http-equiv="Content-Security-Policy"[^>]*>//' probed.html
for width in 1280 500; do
  browse --window-size="$width,900" --dump-dom "file://$work/probed.html" | grep -o 'FACTS{[^}]*}' | cut -c6- >facts
  # Tables B, C and D of one live file and B and D of the other have a history.
  jq -e '.foreign + .fetched + .deadLinks + .overflow == 0 and .links >= 5 and .charts == 9 and .bars > 20 and
    .folded >= 2 and .showsText' facts >/dev/null || fail "at a width of $width: $(cat facts)"
done

browse --print-to-pdf=page.pdf --no-pdf-header-footer "file://$work/page.html" >/dev/null
pages=$(grep -ac '^<</Type /Page$' page.pdf || true)
((pages >= 3 && pages <= 20)) || fail "it prints on $pages pages"

/** Black or white, whichever WCAG gives the higher contrast on a colour written #rrggbb. */
function inkOn(color: string): string {
  const [red = 0, green = 0, blue = 0] = [1, 3, 5].map((at) => {
    const channel = parseInt(color.slice(at, at + 2), 16) / 255;
    return channel <= 0.04045 ? channel / 12.92 : ((channel + 0.055) / 1.055) ** 2.4;
  });
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue > 0.179 ? '#000' : '#fff';
}

export function stylesheet(color: string): string {
  return `
:root{color-scheme:light dark;--brand:${color};--on-brand:${inkOn(color)};--page:#f3f4f7;--card:#fff;--ink:#191c24;
--quiet:#565c6b;--line:#dcdfe6;--edge:#858b99;--alert:#a11d1d;--alert-back:#fdeeee}
@media(prefers-color-scheme:dark){:root{--page:#111318;--card:#1b1e26;--ink:#eceef3;--quiet:#a6acba;--line:#303541;
--edge:#737a8a;--alert:#ffb3b3;--alert-back:#3a1c1f}}
*{box-sizing:border-box}
body{margin:0;padding:min(12vh,6rem) 1rem 2rem;background:var(--page);color:var(--ink);overflow-wrap:anywhere;
font:1rem/1.5 system-ui,-apple-system,"Segoe UI",Roboto,sans-serif}
header,main{max-width:26rem;margin:0 auto}
header{display:flex;align-items:center;justify-content:center;gap:.75rem;margin-bottom:1.5rem;font-size:1.2rem;font-weight:600}
header img{height:2.5rem;max-width:9rem;object-fit:contain}
.monogram{flex:none;display:grid;place-items:center;width:2.5rem;height:2.5rem;border-radius:.6rem;background:var(--brand);color:var(--on-brand)}
main{padding:2rem;background:var(--card);border:1px solid var(--line);border-radius:.9rem;box-shadow:0 8px 28px #0000000f}
h1{margin:0;font-size:1.4rem;line-height:1.25}
h2{margin:1.5rem 0 0;font-size:1rem}
p{margin:.5rem 0 0;color:var(--quiet)}
strong{color:var(--ink)}
label{display:block;margin:1.1rem 0 .3rem;font-weight:500}
input,.button{width:100%;min-height:2.75rem;padding:.6rem .8rem;border:1px solid var(--edge);border-radius:.5rem;font:inherit}
input{background:var(--card);color:inherit}
.button{display:block;margin-top:1.5rem;border-color:transparent;background:var(--brand);color:var(--on-brand);font-weight:600;
text-align:center;text-decoration:none;cursor:pointer}
.button:hover{filter:brightness(1.08)}
.button.plain{margin-top:.6rem;border-color:var(--edge);background:none;color:inherit}
:focus-visible{outline:2px solid var(--ink);outline-offset:2px}
input:focus-visible{outline-offset:-1px}
.alert{margin-top:1rem;padding:.7rem .9rem;border-radius:.5rem;background:var(--alert-back);color:var(--alert)}
.trace{margin-top:1.5rem;padding-top:1rem;border-top:1px solid var(--line);font-size:.875rem}
code{display:block;margin-top:.2rem;color:var(--ink);font-family:ui-monospace,Menlo,Consolas,monospace;user-select:all}
.qr{display:block;width:13rem;max-width:100%;margin:1rem auto;border-radius:.5rem}
#key{font-size:1.05rem}
.codes{margin:1rem 0 0;padding:.8rem;border:1px solid var(--line);border-radius:.5rem;list-style:none;text-align:center;
font-family:ui-monospace,Menlo,Consolas,monospace;line-height:1.8;user-select:all}
summary{margin-top:1.25rem;color:var(--quiet);cursor:pointer}
.row{display:flex;gap:.5rem}
.row input{min-width:0}
.row .button{flex:none;width:auto;margin:0}
.results{margin:1rem 0 0;padding:0;list-style:none}
.results li{padding:.6rem 0 .6rem 1.75rem;border-top:1px solid var(--line);color:var(--quiet)}
.results strong{display:block}
.results li::before{float:left;margin-left:-1.6rem;color:var(--ink);font-weight:700;content:"\\2713"}
.results .doubt::before{margin-left:-1.35rem;color:var(--alert);content:"!"}
dl{margin:1rem 0 0}
dt{padding-top:.5rem;border-top:1px solid var(--line);color:var(--quiet);font-size:.875rem}
dd{margin:0 0 .5rem}
@media(max-width:30rem){body{padding-top:2rem}main{padding:1.5rem 1.25rem}code{font-size:.78rem}}
`;
}

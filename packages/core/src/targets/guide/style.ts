export const GUIDE_CSS = `
*{box-sizing:border-box;margin:0;print-color-adjust:exact}
body{font:16px/1.55 var(--font-sans);background:var(--background);color:var(--foreground)}
header>div,section,nav{max-width:1120px;margin:0 auto;padding:0 28px}
header{background:var(--night);color:#fff;padding:96px 0 72px;border-bottom:8px solid var(--primary)}
header img{height:72px;max-width:100%;object-fit:contain;object-position:left}
h1,h2{font-family:var(--font-heading);letter-spacing:-.025em;line-height:1.08;overflow-wrap:anywhere}
h1{font-size:clamp(40px,7vw,76px);margin:72px 0 16px}header p{font-size:21px;opacity:.8}
nav{display:flex;flex-wrap:wrap;gap:8px 28px;padding-top:24px}a{color:var(--primary-text);font-weight:560;text-decoration:none}
section{padding-top:80px}section:last-child{padding-bottom:96px}
h2{font-size:40px;margin-bottom:14px}h3{font-size:17px;margin:36px 0 4px}h2,h3,h2+p,h3+p{break-after:avoid}
section>p{max-width:68ch;color:var(--muted-foreground);margin-bottom:18px}h2+p{font-size:18px}
code,pre,small{font:12.5px/1.55 var(--font-mono)}small{display:block;color:var(--muted-foreground);overflow-wrap:anywhere}
pre{padding:18px 20px;margin-top:10px;border-radius:12px;background:var(--muted);white-space:pre-wrap;overflow-wrap:anywhere;break-inside:avoid}
.grid{display:grid;grid-template-columns:repeat(auto-fit,minmax(min(100%,var(--least,150px)),1fr));gap:14px;margin-top:14px}.grid>*{min-width:0;break-inside:avoid}
.wide{--least:230px}.plate{height:150px;display:flex;align-items:center;justify-content:center;padding:24px;margin-bottom:6px;border-radius:12px;background:#fff;box-shadow:inset 0 0 0 1px #8883}
.plate img{max-width:100%;height:var(--tall,44px);object-fit:contain}
.clear{padding:22px;outline:1.5px dashed var(--ring);background:var(--accent);display:flex;max-width:100%}.clear img{background:#fff;min-width:0}
.chip{height:84px;border-radius:12px;margin-bottom:8px;box-shadow:inset 0 0 0 1px #8883;background:linear-gradient(90deg,var(--a) 70%,var(--b) 0)}
.scale{display:grid;grid-template-columns:repeat(11,1fr);margin:4px 0 14px;break-inside:avoid}.scale div{min-width:0}.scale span{display:block;height:44px}.scale small{font-size:10px;text-align:center}
.pairs{columns:2 360px;column-gap:40px;margin-top:10px;padding:0;list-style:none}.pairs li{display:flex;gap:8px;align-items:center;padding:5px 0;border-bottom:1px solid var(--border);font-size:13px;break-inside:avoid}.pairs li>span:first-child{flex:1}.pairs code{width:52px;text-align:right}
.pairs i{width:26px;height:20px;border-radius:5px;display:grid;place-items:center;box-shadow:inset 0 0 0 1px #8883}.pairs i::after{content:"";width:10px;height:10px;border-radius:50%;background:currentColor}
.specimen{padding:26px 0;border-top:1px solid var(--border);break-inside:avoid}.specimen p{font-size:clamp(24px,4vw,42px);line-height:1.2;margin:8px 0;overflow-wrap:anywhere}
.files{columns:3 260px;padding:0;list-style:none;overflow-wrap:anywhere}
@media(max-width:700px){.scale small{display:none}}
@page{margin:14mm}
@media print{body{zoom:.66;background:#fff}nav{display:none}header{padding:200px 40px;margin-bottom:40px}section{padding-top:44px}#colour,#type,#context{break-before:page}.scale small{display:block}}`

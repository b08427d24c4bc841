export const GUIDE_CSS = `
*{box-sizing:border-box;margin:0;print-color-adjust:exact}
body{font:16px/1.55 var(--font-sans);background:var(--background);color:var(--foreground)}
header>:first-child,section,nav{max-width:1120px;margin:0 auto;padding-inline:clamp(18px,4vw,28px)}
header{background:var(--night);color:#fff}header>:first-child{padding-block:88px 72px}.band{display:flex;height:20px}.band span{flex:1}
.art{display:block}header .art{height:72px;max-width:100%}
h1,h2{font-family:var(--font-heading);letter-spacing:-.025em;line-height:1.08;overflow-wrap:anywhere}
h1{font-size:clamp(40px,7vw,80px);margin:104px 0 16px}header p{font-size:21px;opacity:.8}
nav{display:flex;flex-wrap:wrap;gap:8px 28px;padding-top:24px}a{color:var(--primary-text);font-weight:560;text-decoration:none}a:hover{text-decoration:underline}
section{padding-top:88px;counter-increment:part}section:last-child{padding-bottom:96px}
h2{font-size:40px;margin-bottom:20px;padding-top:20px;border-top:1px solid var(--foreground);display:flex;justify-content:space-between}h2::after{content:counter(part,decimal-leading-zero)/"";color:var(--primary-text);font-weight:400}
h3{font-size:17px;margin:40px 0 4px}h2,h3,h2+p,h3+p{break-after:avoid}
section>p{max-width:68ch;color:var(--muted-foreground);margin-bottom:18px}h2+p{font-size:18px}
code,pre,small{font:12.5px/1.55 var(--font-mono)}small{display:block;color:var(--muted-foreground);overflow-wrap:anywhere}
pre{padding:18px 20px;margin-top:10px;border-radius:12px;background:var(--muted);white-space:pre-wrap;overflow-wrap:anywhere;break-inside:avoid}
.grid{display:grid;grid-template-columns:repeat(auto-fit,minmax(min(100%,var(--least,150px)),1fr));gap:14px;margin-top:14px}.grid>*{min-width:0;break-inside:avoid}
.wide{--least:230px;row-gap:28px}.half{--least:300px}
.plate{height:150px;display:flex;align-items:center;justify-content:center;padding:24px;margin-bottom:6px;border-radius:12px;background:#fff;box-shadow:inset 0 0 0 1px #8883;break-inside:avoid}
.plate>*{min-width:0}.plate .art{max-width:100%;height:var(--tall,44px)}
.roomy{height:240px;--tall:clamp(36px,8vw,72px)}.clear{padding:calc(var(--tall)/2);outline:1.5px dashed var(--ring);background:repeating-linear-gradient(135deg,#8883 0 1px,#0000 0 7px)}.clear .art{background:#fff;box-shadow:0 0 0 1px #8885}
.yes,.no{font-weight:600;font-size:14px}.yes::before,.no::before{content:"✓"/"";margin-right:7px;color:#0a7d45}.no::before{content:"✕"/"";color:var(--destructive)}
.note{padding:20px 24px;border-radius:12px;box-shadow:inset 0 0 0 1px var(--border)}.note q{display:block;margin-top:8px;font:22px/1.3 var(--font-heading)}.note ul{margin-top:8px;padding-left:18px}.note li+li{margin-top:4px}
.chip{height:104px;border-radius:12px;margin-bottom:8px;box-shadow:inset 0 0 0 1px #8883;background:linear-gradient(90deg,var(--a) 70%,var(--b) 0)}
.role{display:grid;grid-template-rows:auto auto 1fr;font-size:14px}.role small{margin-top:8px}.role small b{color:var(--foreground)}
.scale{margin-top:12px;break-inside:avoid}.scale>div{display:grid;grid-template-columns:repeat(11,1fr);margin-top:2px;border-radius:10px;overflow:hidden}.scale div div{padding:18px 0 7px 9px;font:11px/1.4 var(--font-mono)}.scale b{display:block}
.pairs{columns:2 360px;column-gap:40px;margin-top:10px;padding:0;list-style:none}.pairs li{display:flex;gap:6px;align-items:center;padding:5px 0;border-bottom:1px solid var(--border);font-size:13px;break-inside:avoid}.pairs li>span:first-child{flex:1}.pairs code{flex:none;width:54px}
.pairs i{flex:none;width:26px;height:20px;border-radius:5px;display:grid;place-items:center;box-shadow:inset 0 0 0 1px #8883}.pairs i::after{content:"";width:10px;height:10px;border-radius:50%;background:currentColor}
.specimen{display:flex;gap:28px;align-items:center;padding:14px 0;break-inside:avoid}.specimen>span{flex:none;display:grid;place-items:center;width:150px;height:130px;border-radius:12px;font-size:68px;background:var(--muted)}.specimen p{font-size:clamp(22px,4vw,40px);line-height:1.2;margin:6px 0;overflow-wrap:anywhere}
.files h3{margin-top:22px}.files ul{columns:3 280px;padding:0;list-style:none}.files li{break-inside:avoid}
@media screen and (max-width:760px){.scale>div{grid-template-columns:repeat(4,1fr)}.scale div div{padding-top:7px}.scale div div:last-child{grid-column:span 2}.specimen>span{display:none}.plate{padding:16px}.wide{--least:150px}.role small{font-size:11px}}
@page{margin:14mm}
@media print{body{zoom:.64;background:#fff}nav{display:none}header>:first-child{padding:110px 48px 100px}h1{font-size:80px;margin-top:220px}section{padding:48px 0 0}section:last-child{padding-bottom:0}#colour,#context{break-before:page}#type,#voice,#files{break-inside:avoid}.roomy{--tall:72px}.specimen p{font-size:38px}}`

import { FONT_FAMILY, INK, TINT } from '../style';

const tones = (['pass', 'fail', 'warn'] as const).map(
  (tone) => `.${tone}{color:${INK[tone]}}.callout-${tone}{border-color:${INK[tone]};background:${TINT[tone]}}`,
);

export const STYLE_SHEET = `
@page{size:A4;margin:20mm 15mm 20mm 20mm;@bottom-right{content:"Page " counter(page) " of " counter(pages);font:7pt "${FONT_FAMILY}",sans-serif}}
html{font:14px/1.45 "${FONT_FAMILY}",system-ui,sans-serif;color:${INK.text};background:#fff;print-color-adjust:exact}
body{max-width:58rem;margin:0 auto;padding:3rem 1.5rem;overflow-wrap:break-word}
h1,h2,h3,h4,th,strong{font-weight:600}
h1{margin:0 0 1rem;padding-bottom:.3rem;border-bottom:2px solid;font-size:2.4rem;line-height:1.25}
h2,h3,h4{display:flex;gap:.7rem;align-items:baseline;margin:0;break-after:avoid}
h2{margin-top:2.8rem;border-bottom:1px solid;font-size:1.5rem}
h3{margin-top:1.9rem;font-size:1.18rem}
h4{margin-top:1.4rem;border-bottom:1px solid ${INK.rule};font-size:1.02rem}
.aside{margin-left:auto;font-size:1.04rem;font-weight:400;white-space:nowrap}
.logo{float:right;max-width:15rem;max-height:4.6rem;margin-left:1.4rem}
.above{margin:0;font-size:1.2rem}
p,ul{margin:.55rem 0 0;white-space:pre-line}
ul{padding-left:1.2rem}
.leads{break-after:avoid}
sub{position:relative;top:.26em;font-size:76%;line-height:0;vertical-align:baseline}
.muted,figcaption{color:${INK.muted}}
${tones.join('\n')}
.callout{margin-top:1rem;padding:.6rem 1rem;border-style:solid;border-width:0 0 0 4px}
.callout>strong{font-size:1.14rem}
.callout p,.callout ul{margin:0}
table{width:100%;margin-top:.5rem;border-collapse:collapse}
tr,figure,.signatures{break-inside:avoid}
th,td{padding:.14rem 0;text-align:left;vertical-align:top;white-space:pre-line}
.facts,.steps{table-layout:fixed}
.steps td{padding:.16rem .22rem;font-size:.95rem}
.ruled{margin-top:.8rem;font-size:.91rem}
.ruled th,.ruled td{padding:.24rem .46rem;border-bottom:1px solid ${INK.rule}}
.ruled th{background:${TINT.header}}
.right{text-align:right}
.ruled .right+:not(.right){padding-left:1.2rem}
.figures{display:flex;gap:1.6rem;margin-top:1rem}
figure{flex:1;min-width:0;margin:0}
figure.half{max-width:49%}
figure svg{display:block;width:100%;height:auto}
figcaption{font-size:.91rem}
.signatures{display:flex;gap:2.8rem;margin-top:3.8rem;font-size:.86rem}
.signatures p{flex:1;margin:0;border-top:1px solid}
nav a{display:block;color:inherit;text-decoration:none}
nav a:hover{text-decoration:underline}
nav .level-1{margin-top:.35rem;font-weight:600}
nav .level-2{margin-left:3rem}
nav a span{display:inline-block;min-width:3rem}
footer{margin-top:3rem;border-top:1px solid ${INK.rule};font-size:.86rem}
@media print{html{font-size:8.6pt}body{max-width:none;padding:0}.page-break{break-after:page}}
`;

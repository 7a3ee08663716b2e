import { at, expect, expectMatrix, expectOver, oneBox, styledBox } from '../../support/page.js';

describe('transforms', () => {
  it('times x and y separately, in one animation', async () => {
    const clip = await oneBox('to="x: 100" duration="1000"', 'at="500" to="y: 50" duration="1000"');
    expectOver(clip, 'translate', { 250: '25px', 750: '75px 12.5px', 1250: '100px 37.5px' });
    clip.currentTime = 750;
    expect(clip.querySelector('.box').getAnimations()).to.have.length(1);
  });

  it('keeps the axis that is not named, with its unit', async () => {
    expect(at(await styledBox('translate: -50% -50%', 'to="x: 50%"'), 125, 'translate')).to.equal('-25% -50%');
  });

  it('chains translate with its parts', async () => {
    const clip = await oneBox('to="translate: 10px 20px"', 'at="500" to="y: +=20"');
    expectOver(clip, 'translate', { 250: '5px 10px', 750: '10px 30px' });
  });

  it('stacks scale on the own transform', async () => {
    const clip = await styledBox('width: 100px; transform: scale(0.5)', 'to="scale: 3"');
    clip.currentTime = 500;
    expect(clip.querySelector('.box').getBoundingClientRect().width).to.equal(150);
  });

  const halfway = [
    ['scale(0)', 'scaleX: 1; scaleY: 1', 'scale(0.5)'],
    ['translate(10px, 20px) rotate(30deg) scale(2)', 'rotateZ: 90', 'translate(10px, 20px) rotate(60deg) scale(2)'],
    ['rotate(90deg) translateX(10px)', 'translateX: 40', 'translate(20px, 10px) rotate(90deg)'],
    ['rotateY(180deg)', 'rotateY: 60', 'rotateY(120deg)'],
    ['scaleX(-1)', 'scaleX: 3', 'scaleX(1)'],
    ['skewX(20deg)', 'scaleY: 3', 'scaleY(2) skewX(20deg)'],
    ['matrix(0, 2, -2, 0, 5, 6)', 'scaleX: 4', 'translate(5px, 6px) rotate(90deg) scale(3, 2)'],
    ['perspective(400px) rotateX(20deg)', 'rotateX: 60', 'perspective(400px) rotateX(40deg)'],
    ['rotateZ(20deg) rotateX(30deg)', 'translateZ: 10', 'translateZ(5px) rotateZ(20deg) rotateX(30deg)'],
    ['none', 'skewY: 20; translateX: 10', 'translateX(5px) skewY(10deg)'],
  ];
  for (const [own, to, expected] of halfway) {
    it(`takes ${own} to ${to} and keeps the other parts`, async () => {
      expectMatrix(at(await styledBox(`transform: ${own}`, `to="${to}"`), 250, 'transform'), expected);
    });
  }

  it('gives each part its own timing and easing', async () => {
    const clip = await oneBox('to="rotateZ: 360" duration="1000"', 'to="scaleX: 2" at="250" easing="easeInQuad"');
    expectMatrix(at(clip, 500, 'transform'), 'rotate(180deg) scaleX(1.25)');
    expectMatrix(at(clip, 875, 'transform'), 'rotate(315deg) scaleX(2)');
  });

  it('chains a whole transform with parts', async () => {
    const clip = await oneBox('to="transform: translateX(100px) rotate(90deg)"', 'at="500" to="rotateZ: 0"');
    expectMatrix(at(clip, 250, 'transform'), 'translateX(50px) rotate(45deg)');
    expectMatrix(at(clip, 750, 'transform'), 'translateX(100px) rotate(45deg)');
  });

  it('turns a whole circle, though it ends where it began', async () => {
    expectMatrix(at(await oneBox('to="transform: rotate(360deg)"'), 125, 'transform'), 'rotate(90deg)');
  });
});

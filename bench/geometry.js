const stage = document.querySelector('#stage');
const homes = Array.from({ length: 200 }, (_, index) => [(index % 20) * 0.4 - 4.5, Math.floor(index / 20) * 0.8 - 4.5]);

/** Each gives its board, its points, and a way to show a time of a 1 s move by (1, 1). */
const contenders = {
  async 'motion-clip'() {
    await import('../dist/motion-clip.js');
    const shapes = homes.map(
      (home, index) =>
        `<mc-shape name="p${index}" class="dot" type="point" args="${home}" options="withLabel: false"></mc-shape>`,
    );
    stage.innerHTML = `<mc-geom-board>${shapes.join('')}<mc-effect selector="!.dot" to="translate: 1 1" duration="1s"></mc-effect></mc-geom-board>`;
    const clip = stage.firstChild;
    await clip.ready;
    return {
      board: clip.board,
      points: homes.map((_, index) => clip.entity(`p${index}`)),
      show: (time) => (clip.currentTime = time),
    };
  },

  JSXGraph() {
    const { JSXGraph, COORDS_BY_USER } = window.JXG;
    const board = JSXGraph.initBoard('stage', {
      boundingbox: [-5, 5, 5, -5],
      showCopyright: false,
      showNavigation: false,
    });
    const points = homes.map((home) => board.create('point', home, { withLabel: false, fixed: true }));
    const show = (time) => {
      points.forEach((point, index) =>
        point.setPositionDirectly(
          COORDS_BY_USER,
          homes[index].map((at) => at + time / 1000),
        ),
      );
      board.update();
    };
    return { board, points, show };
  },
};

let scene;

window.bench = {
  async build(name) {
    scene = await contenders[name]();
    // JSXGraph updates by itself once a board has been laid out.
    await new Promise((resolve) => setTimeout(resolve, 500));
  },
  /** Shows some frames, and throws unless each took one board update and put the points in their places. */
  async frames(count) {
    let updates = 0;
    scene.board.on('update', () => updates++);
    for (let frame = 1; frame <= count; frame++) {
      scene.show((frame * 1000) / count);
      await new Promise(requestAnimationFrame);
      if (updates !== frame || Math.abs(scene.points[7].X() - homes[7][0] - frame / count) > 1e-6)
        throw new Error(`frame ${frame} is wrong, after ${updates} updates`);
    }
  },
};

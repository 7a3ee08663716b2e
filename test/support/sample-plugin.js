import { Effect, loadPlugin } from '../../dist/script.js';

class Level extends Effect {
  getScratchValue() {
    return 0;
  }

  onProgress(time) {
    this.element.dataset.level = this.getFraction(time);
  }
}

loadPlugin({ npm_name: 'sample', name: 'sample', incidents: [{ name: 'Level', exportable: Level }] });

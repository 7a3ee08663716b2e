import { faultsWith } from '../../core/problems/index.js';

export const fault = faultsWith({
  fewWaypoints: (name: string) => `${name} needs at least two waypoints, with commas between them, like [0, 200, 50].`,
  manyWaypoints: (name: string, most: number) => `${name} has more than ${most} waypoints. Leave some out.`,
  waypointsInFrom: (name: string) => `waypoints go in "to", where the first is the start. Move ${name} there.`,
  twoStarts: (name: string) => `${name} starts at its first waypoint. Take it out of "from".`,
  timesAlone: () => 'this effect has no waypoints to reach. Write some in "to", like x: [0, 200, 50].',
  badTimes: () => 'give rising parts of the duration, from 0 to 100%, like "0, 30%, 100%".',
  timesDiffer: (name: string, waypoints: number, times: number) =>
    `${name} has ${waypoints} waypoints, and there are ${times} times. Give one for each.`,
});

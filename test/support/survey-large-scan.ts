// Run as a process of its own, so that its heap can be limited.
import { surveyRoom } from '../../src/survey/survey';
import { ceiling, level, walls } from './scans';

const [width, depth, cell] = process.argv.slice(2).map(Number);
const [xs, zs, options] = [[0, width], [0, depth], { cell, noise: 0.003 }];
const parts = [level(xs, 0, zs, options), ceiling(xs, 2.7, zs, options), ...walls(xs, [0, 2.7], zs, options)];
const { triangles, floor, scan, collision } = await surveyRoom({ parts });
console.log(JSON.stringify({ triangles, floor, scan, played: collision[0].indices.length / 3 }));

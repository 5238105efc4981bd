// A small convolutional network sorts four images into ten classes.
import { ops, scope } from 'node-cann';
import { classify, createClassifier } from './models/classifier.js';
import { seededWeights } from './models/weights.js';

await scope(async () => {
  const model = createClassifier(seededWeights(1));
  const images = seededWeights(2)([4, 3, 16, 16], 1);

  const [confidences, classes] = ops.maxDim(classify(model, images), 1);
  const percentages = await ops.muls(confidences, 100).data();
  for (const [image, label] of (await classes.data()).entries()) {
    console.log(`image ${image}: class ${label} (${percentages[image]?.toFixed(1)}%)`);
  }
});

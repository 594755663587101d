export { isMatrix } from "./matrix.js";
export { rowDoubles, rowIndices } from "./row-arrays.js";
export { dotWeights } from "./row-product.js";
export { checkDenseSize, isSmallerSparse, isVector, MAX_DENSE_SIZE } from "./vector.js";
export { compressMatrix } from "./compress-matrix.js";
export { LU } from "./lu.js";
export { type SymmetricEigen, symmetricEigen } from "./symmetric-eigen.js";

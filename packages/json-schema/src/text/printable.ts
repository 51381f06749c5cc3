export { printable } from '@shapewright/core/internal';

// The types that the exercises share. x runs right and y runs up. Pixel (x, y) is the unit square from (x, y), with
// its centre at (x + 0.5, y + 0.5).

export type Point = { x: number; y: number };

export type Point3 = Point & { z: number };

/** A closed window: its border is inside. */
export type Rect = { xMin: number; yMin: number; xMax: number; yMax: number };

/** Red, green and blue, each from 0 to 1. */
export type Rgb = [number, number, number];

/** Turns on pixel (x, y). Both must be whole numbers. */
export type Plot = (x: number, y: number) => void;

/** Gives pixel (x, y) a colour. x and y must be whole numbers. */
export type PlotColor = (x: number, y: number, color: Rgb) => void;

/** A direction or an offset in space. Space is right-handed. */
export type Vector3 = Point3;

/** A point in homogeneous coordinates: it stands for (x / w, y / w, z / w). */
export type Point4 = Point3 & { w: number };

/** A 3 x 3 matrix as three rows, `m[row][column]`. It multiplies a column vector on its right. */
export type Matrix3 = number[][];

/** A 4 x 4 matrix as four rows, `m[row][column]`. It multiplies a column vector on its right. */
export type Matrix4 = number[][];

/** Pixel (x, y) is `data[y * width + x]`, so the bottom row comes first. */
export type Grid<T> = { width: number; height: number; data: T[] };

/** A corner of a shape whose colour is interpolated. */
export type ColorVertex = Point & { color: Rgb };

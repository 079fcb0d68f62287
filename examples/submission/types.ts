export type Point = { x: number; y: number };
export type Point3 = Point & { z: number };
export type Rect = { xMin: number; yMin: number; xMax: number; yMax: number };
export type Rgb = [number, number, number];
export type Plot = (x: number, y: number) => void;
export type PlotColor = (x: number, y: number, color: Rgb) => void;

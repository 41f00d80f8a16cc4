// Package harness is the contract between matchbench and its plugins.
// It is for authors of steps, generators and problems. To solve an instance, see package solve.
//
// A [Problem] says how instances are read and how solutions are checked. A
// [Generator] makes instances. A [Step] works on a [State], which the steps of
// a pipeline hand on: the working instance, scaling factors and the solution so
// far. Each of the three is a plain value, with parameters declared by [Int],
// [Float], [Bool], [Text] and [Choice].
//
// [NewRegistry] validates a list of plugins once. The rest of matchbench knows
// them only through the [Registry], where each problem has a [Catalog] that
// hides its instance and solution types. The built-in plugins use nothing that
// is not in this package.
package harness

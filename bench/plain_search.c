// The yardstick for the search in space: the same method with no tuning. Its argument is t.
//
// A lattice is a plane lattice (d, e), (0, f) and a lift (rise, y, z). A table holds each colour's
// distance from colour 0, and a lift is good when its k-th multiple is at least t - k * rise away.

#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

enum { MOST_COLOURS = 8192, FAR = 255 };

typedef struct {
  int d, e, f;
} Plane;

static unsigned char distances[MOST_COLOURS];

static int modulo(int value, int m) { return (value % m + m) % m; }

static int colour(Plane plane, int y, int z) {
  int row = modulo(y, plane.d);
  return row * plane.f + modulo(z - (y - row) / plane.d * plane.e, plane.f);
}

static bool has_short_vector(Plane plane, int t) {
  for (int k = 1; k * plane.d < t; k++) {
    int z = k * plane.e % plane.f;
    if (k * plane.d + (2 * z < plane.f ? z : plane.f - z) < t) return true;
  }
  return plane.f < t;
}

static void tabulate(Plane plane, int t) {
  memset(distances, FAR, plane.d * plane.f);
  for (int y = 1 - t; y < t; y++) {
    int spare = t - 1 - abs(y), first = colour(plane, y, -spare);
    int start = first / plane.f * plane.f, at = first % plane.f;
    for (int z = -spare; z <= spare; z++) {
      if (abs(y) + abs(z) < distances[start + at]) distances[start + at] = abs(y) + abs(z);
      if (++at == plane.f) at = 0;
    }
  }
}

static bool is_good_lift(Plane plane, int rise, int y, int z, int t) {
  for (int needed = t - rise, row = y, col = z; needed > 0; needed -= rise) {
    if (distances[row * plane.f + col] < needed) return false;
    row += y, col += z;
    if (row >= plane.d) row -= plane.d, col += col < plane.e ? plane.f - plane.e : -plane.e;
    if (col >= plane.f) col -= plane.f;
  }
  return true;
}

static bool has_good_lift(Plane plane, int rise, int t) {
  for (int y = 0; 2 * y <= plane.d; y++) {
    for (int z = 0; z <= (y == 0 ? plane.f / 2 : plane.f - 1); z++) {
      if (is_good_lift(plane, rise, y, z, t)) return true;
    }
  }
  return false;
}

// Mirror images are skipped, and the axes are ordered so that rise and d are small.
static bool has_lattice(int degree, int t) {
  for (int rise = 1; rise * rise * rise <= degree; rise++) {
    for (int d = 1; rise * d * d <= degree; d++) {
      if (degree % (rise * d) != 0) continue;
      for (Plane plane = {d, 0, degree / rise / d}; 2 * plane.e <= plane.f; plane.e++) {
        if (has_short_vector(plane, t)) continue;
        tabulate(plane, t);
        if (has_good_lift(plane, rise, t)) return true;
      }
    }
  }
  return false;
}

int main(int count, char **arguments) {
  int t = count == 2 ? atoi(arguments[1]) : 0;
  if (t < 1 || t > 30) {
    fputs("Usage: plain_search T, from 1 to 30\n", stderr);
    return EXIT_FAILURE;
  }
  clock_t start = clock();
  int degree = (19 * t * t * t + 107) / 108;
  while (!has_lattice(degree, t)) degree++;
  printf("{\"seconds\":%f,\"degree\":%d}\n", (double)(clock() - start) / CLOCKS_PER_SEC, degree);
  return EXIT_SUCCESS;
}

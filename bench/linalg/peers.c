// Times OpenBLAS and CHOLMOD on a matrix that run.ts has written, and prints the figures as JSON.
#include <cblas.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <suitesparse/cholmod.h>
#include <time.h>

void dgetrf_(int *, int *, double *, int *, int *, int *);
void dsyevd_(char *, char *, int *, double *, int *, double *, double *, int *, int *, int *, int *);

static double now(void) { return (double)clock() / CLOCKS_PER_SEC; }

static int timeDense(const char *task, int n, int runs, FILE *file) {
  size_t count = (size_t)n * n;
  int info = 0, workSize = 2 * count + 6 * n + 1, indexSize = 5 * n + 3;
  double *a = malloc(8 * count), *result = malloc(8 * count), *values = malloc(8 * n), *work = malloc(8L * workSize);
  int *indices = malloc(4 * indexSize);
  if (fread(a, 8, count, file) != count) return 1;
  double best = 1e30;
  for (int run = 0; run < runs; run++) {
    double start = now();
    if (!strcmp(task, "multiply")) {
      cblas_dgemm(CblasRowMajor, CblasNoTrans, CblasNoTrans, n, n, n, 1, a, n, a, n, 0, result, n);
    } else {
      memcpy(result, a, 8 * count);
      if (!strcmp(task, "lu")) dgetrf_(&n, &n, result, &n, indices, &info);
      else dsyevd_("V", "L", &n, result, &n, values, work, &workSize, indices, &indexSize, &info);
    }
    double seconds = now() - start;
    if (seconds < best) best = seconds;
  }
  printf("{\"seconds\": %g, \"kernels\": \"%s\"}\n", best, openblas_get_corename());
  return info != 0;
}

static int timeSparse(int runs, FILE *file) {
  cholmod_common common;
  cholmod_start(&common);
  cholmod_sparse *a = cholmod_read_sparse(file, &common);
  // Take the best of AMD, METIS and CHOLMOD's own dissection.
  common.nmethods = 4;
  double start = now();
  cholmod_factor *factor = cholmod_analyze(a, &common);
  double ordering = now() - start, best = 1e30;
  for (int run = 0; run < runs; run++) {
    start = now();
    cholmod_factorize(a, factor, &common);
    double seconds = now() - start;
    if (seconds < best) best = seconds;
  }
  printf("{\"seconds\": %g, \"ordering\": %g, \"operations\": %g}\n", best, ordering, common.fl);
  return common.status != CHOLMOD_OK;
}

int main(int argc, char **argv) {
  FILE *file = argc == 5 ? fopen(argv[4], "rb") : NULL;
  if (!file) return fprintf(stderr, "usage: peers multiply|lu|eigen|sparse ORDER RUNS FILE\n"), 2;
  return strcmp(argv[1], "sparse") ? timeDense(argv[1], atoi(argv[2]), atoi(argv[3]), file) : timeSparse(atoi(argv[3]), file);
}

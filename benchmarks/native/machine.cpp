// Measures what the machine can do: machine fma | dgemm | (read | rewrite) MEGABYTES THREADS
// The rate is in operations or bytes a second; rewriting counts each byte read and written.
#include <cblas.h>

#include <thread>

#include "driver.h"

namespace {

#if defined(__AVX512F__)
constexpr int BYTES = 64;
#elif defined(__AVX__)
constexpr int BYTES = 32;
#else
constexpr int BYTES = 16;
#endif
typedef double Lanes __attribute__((vector_size(BYTES)));

// Neither is known to the compiler, so that it keeps the arithmetic.
volatile double one = 1;
volatile double sink;

double fmaRate() {
  constexpr int CHAINS = 12, ROUNDS = 1 << 22;
  return 2.0 * CHAINS * ROUNDS * (BYTES / 8) / timed([] {
    Lanes factor = Lanes{} + one, sums[CHAINS];
    for (int c = 0; c < CHAINS; c++) sums[c] = factor * double(c);
    for (int round = 0; round < ROUNDS; round++) {
#pragma GCC unroll 12
      for (Lanes& sum : sums) sum = sum * factor + factor;
    }
    for (Lanes& sum : sums) sink = sum[0] + sum[1];
  });
}

// One core draws more from memory through several streams than through one.
template <int STREAMS>
void stream(Lanes* lanes, size_t length, bool rewrite) {
  Lanes factor = Lanes{} + one, sums[STREAMS] = {};
  for (size_t i = 0; i < length; i++) {
    for (int s = 0; s < STREAMS; s++) {
      if (rewrite) lanes[s * length + i] *= factor;
      else sums[s] += lanes[s * length + i];
    }
  }
  for (Lanes& sum : sums) sink = sum[0] + sum[1];
}

template <int STREAMS>
double streamRate(std::vector<Lanes>& data, bool rewrite, int threads) {
  size_t length = data.size() / threads / STREAMS - 5;  // Off a power of two, lest the streams share cache sets.
  return (rewrite ? 2.0 : 1.0) * threads * STREAMS * length * BYTES / timed([&] {
    std::vector<std::thread> others;
    for (int t = 1; t < threads; t++) others.emplace_back(stream<STREAMS>, &data[t * STREAMS * length], length, rewrite);
    stream<STREAMS>(data.data(), length, rewrite);
    for (std::thread& other : others) other.join();
  });
}

double memoryRate(double megabytes, bool rewrite, int threads) {
  std::vector<Lanes> data(size_t(megabytes * 1e6 / BYTES), Lanes{} + 1);
  return std::max(streamRate<1>(data, rewrite, threads), streamRate<4>(data, rewrite, threads));
}

double dgemmRate() {
  constexpr int N = 1000;
  std::vector<double> a(N * N, 1), c(N * N);
  std::printf("core %s\n", openblas_get_corename());
  return 2.0 * N * N * N / timed([&] {
    cblas_dgemm(CblasColMajor, CblasNoTrans, CblasTrans, N, N, N, 1, a.data(), N, a.data(), N, 0, c.data(), N);
  });
}

}  // namespace

int main(int count, char** arguments) {
  std::string task = count > 1 ? arguments[1] : "";
  if (task == "fma") print("rate", fmaRate());
  else if (task == "dgemm") print("rate", dgemmRate());
  else if (count == 4) print("rate", memoryRate(std::stod(arguments[2]), task == "rewrite", std::stoi(arguments[3])));
  else fail("usage: machine fma | dgemm | (read | rewrite) MEGABYTES THREADS");
}

// LEMON's solvers for weights. The argument is heaviest or perfect for its blossom algorithms, or assignment for its network simplex.
// The instance has a line with its rows, columns and edges, and a line for each edge with its ends from 1 and a whole weight of 0 or more.
#include <lemon/matching.h>
#include <lemon/network_simplex.h>
#include <lemon/smart_graph.h>

#include <string>

#include "driver.h"

template <template <class, class> class Algorithm>
void match(long sign) {
  using Weights = lemon::SmartGraph::EdgeMap<long>;
  lemon::SmartGraph graph;
  Weights weights(graph);
  int vertices = read_number();
  read_number();  // the columns
  for (int v = 0; v < vertices; v++) graph.addNode();
  for (int edges = read_number(); edges > 0; edges--) {
    auto u = graph.nodeFromId(read_number() - 1);
    auto v = graph.nodeFromId(read_number() - 1);
    auto edge = graph.addEdge(u, v);
    weights[edge] = sign * read_number();
  }

  Algorithm<lemon::SmartGraph, Weights> matching(graph, weights);
  timed([&] { matching.run(); });
  for (int v = 0; v < vertices; v++) {
    auto mate = matching.mate(graph.nodeFromId(v));
    if (mate != lemon::INVALID && v < graph.id(mate)) write_pair(v, graph.id(mate));
  }
}

// The matrix must be square.
void assign() {
  lemon::SmartDigraph graph;
  lemon::SmartDigraph::ArcMap<long> costs(graph);
  lemon::SmartDigraph::NodeMap<int> supplies(graph);
  int rows = read_number();
  int cols = read_number();
  for (int v = 0; v < rows + cols; v++) {
    auto node = graph.addNode();
    supplies[node] = v < rows ? 1 : -1;
  }
  for (int edges = read_number(); edges > 0; edges--) {
    auto row = graph.nodeFromId(read_number() - 1);
    auto col = graph.nodeFromId(rows + read_number() - 1);
    auto arc = graph.addArc(row, col);
    costs[arc] = read_number();
  }

  lemon::NetworkSimplex<lemon::SmartDigraph, int, long> simplex(graph);
  simplex.costMap(costs).supplyMap(supplies);
  timed([&] { simplex.run(); });
  for (lemon::SmartDigraph::ArcIt arc(graph); arc != lemon::INVALID; ++arc) {
    if (simplex.flow(arc) > 0) write_pair(graph.id(graph.source(arc)), graph.id(graph.target(arc)) - rows);
  }
}

int main(int count, char** arguments) {
  std::string goal = count == 2 ? arguments[1] : "";
  if (goal == "heaviest") {
    match<lemon::MaxWeightedMatching>(1);
  } else if (goal == "perfect") {
    match<lemon::MaxWeightedPerfectMatching>(-1);
  } else if (goal == "assignment") {
    assign();
  } else {
    fputs("give one of heaviest, perfect and assignment\n", stderr);
    return 2;
  }
}

// error: needs a longitudinal target
#include <polrad/electroweak.hpp>
#include <polrad/polrad.hpp>

using namespace polrad;

int main() { return sizeof(electroweak<inclusive<proton, transverse, runtime_model_set>>); }

// error: Say what the model stands for
#include <polrad/polrad.hpp>

int main() { polrad::inclusive(polrad::proton{}).with(polrad::models::a1_p1{}); }

// What packaging/check-initializers guards against. The exit status is 0 if each object that was made is destroyed
// once, and 1 under GCC 12, which destroys the members of the inner aggregate twice.

namespace {

int alive = 0;

struct Counted {
    Counted() { ++alive; }
    Counted(const Counted&) = delete;
    ~Counted() { --alive; }
};

struct Inner {
    Counted first;
    int count = 0;
};

struct Outer {
    Inner inner;
    Counted middle;
    Counted last;
};

Counted failing() {
    throw 1;
}

Outer make() {
    return Outer{{Counted()}, Counted(), failing()};
}

} // namespace

int main() {
    try {
        make();
    } catch (int) {
        return alive == 0 ? 0 : 1;
    }
    return 2;
}

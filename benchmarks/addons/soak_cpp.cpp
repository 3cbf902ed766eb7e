// The soak's load as node-addon-api writes it, where each refused call throws a C++ exception.
#define NAPI_CPP_EXCEPTIONS
#include <napi.h>

#include <atomic>
#include <chrono>
#include <thread>

namespace {

std::atomic<long> made, destroyed;

struct Counted {
  Counted() { made++; }
  Counted(const Counted &) = delete;
  ~Counted() { destroyed++; }
};

class Item : public Napi::ObjectWrap<Item> {
 public:
  explicit Item(const Napi::CallbackInfo &info) : ObjectWrap(info), state(Napi::Persistent(Napi::Object::New(info.Env()))) {}

  // Calls back while a C++ frame that needs unwinding is on the stack.
  Napi::Value Visit(const Napi::CallbackInfo &info) {
    Counted frame;
    return info[0].As<Napi::Function>().Call({state.Value()});
  }

 private:
  Counted counted;
  Napi::ObjectReference state;
};

class Pause : public Napi::AsyncWorker {
 public:
  explicit Pause(const Napi::CallbackInfo &info)
      : AsyncWorker(info[1].As<Napi::Function>()), length(info[0].As<Napi::Number>().Uint32Value()) {}

  void Execute() override {
    std::this_thread::sleep_for(length);
    if (length.count() % 2 == 1) throw std::runtime_error("odd pauses fail");
  }

 private:
  Counted counted;
  std::chrono::microseconds length;
};

struct Producer {
  Counted counted;
  std::thread thread;
};

void Deliver(Napi::Env env, Napi::Function callback, Producer *, Counted *item) {
  delete item;
  if (env != nullptr) callback.Call({});
}

void Produce(const Napi::CallbackInfo &info) {
  auto *producer = new Producer;
  auto function = Napi::TypedThreadSafeFunction<Producer, Counted, Deliver>::New(
      info.Env(), info[0].As<Napi::Function>(), "soak", 4, 1, producer, [](Napi::Env, void *, Producer *ending) {
        ending->thread.join();
        delete ending;
      });
  producer->thread = std::thread([function] {
    auto *item = new Counted;
    while (function.BlockingCall(item) == napi_ok) item = new Counted;
    delete item;
  });
}

Napi::Object Init(Napi::Env env, Napi::Object exports) {
  exports["Item"] = Item::DefineClass(env, "Item", {Item::InstanceMethod<&Item::Visit>("visit")});
  exports["pause"] = Napi::Function::New(env, [](const Napi::CallbackInfo &info) { (new Pause(info))->Queue(); });
  exports["produce"] = Napi::Function::New(env, Produce);
  exports["made"] = Napi::Function::New(env, [](const Napi::CallbackInfo &info) { return Napi::Number::New(info.Env(), made); });
  exports["destroyed"] = Napi::Function::New(env, [](const Napi::CallbackInfo &info) { return Napi::Number::New(info.Env(), destroyed); });
  return exports;
}

}  // namespace

NODE_API_MODULE(soak_cpp, Init)

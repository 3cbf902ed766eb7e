// node-addon-api with C++ exceptions, which unwind native frames that lie between JavaScript ones.
#define NAPI_VERSION 9
#define NAPI_CPP_EXCEPTIONS
#define NODE_ADDON_API_CPP_EXCEPTIONS_ALL
#include <napi.h>

#include <atomic>
#include <stdexcept>
#include <thread>

namespace {

std::atomic<int> destroyed_accounts, unwound_frames;

class Account : public Napi::ObjectWrap<Account> {
 public:
  explicit Account(const Napi::CallbackInfo& info) : ObjectWrap(info), balance_(info[0].As<Napi::Number>().DoubleValue()) {
    if (balance_ < 0) throw Napi::RangeError::New(info.Env(), "negative balance");
  }
  ~Account() override { destroyed_accounts++; }

  static Napi::Function Define(Napi::Env env) {
    return DefineClass(env, "Account",
                       {InstanceMethod<&Account::Deposit>("deposit"), InstanceAccessor<&Account::Balance>("balance"),
                        StaticValue("currency", Napi::String::New(env, "EUR"))});
  }

 private:
  Napi::Value Deposit(const Napi::CallbackInfo& info) {
    balance_ += info[0].As<Napi::Number>().DoubleValue();
    return info.This();
  }
  Napi::Value Balance(const Napi::CallbackInfo& info) { return Napi::Number::New(info.Env(), balance_); }

  double balance_;
};

class Divider : public Napi::AsyncProgressQueueWorker<int> {
 public:
  explicit Divider(const Napi::CallbackInfo& info)
      : AsyncProgressQueueWorker(info.Env()),
        deferred(info.Env()),
        dividend_(info[0].As<Napi::Number>()),
        divisor_(info[1].As<Napi::Number>()),
        on_progress_(Napi::Persistent(info[2].As<Napi::Function>())) {}

  Napi::Promise::Deferred deferred;

 private:
  void Execute(const ExecutionProgress& progress) override {
    if (divisor_ == 0) throw std::domain_error("division by zero");
    for (; dividend_ >= divisor_; dividend_ -= divisor_) progress.Send(&dividend_, 1);
  }
  void OnProgress(const int* left, size_t) override { on_progress_.Call({Napi::Number::New(Env(), *left)}); }
  void OnOK() override { deferred.Resolve(Napi::Number::New(Env(), dividend_)); }
  void OnError(const Napi::Error& error) override { deferred.Reject(error.Value()); }

  int dividend_, divisor_;
  Napi::FunctionReference on_progress_;
};

Napi::Value Remainder(const Napi::CallbackInfo& info) {
  auto* divider = new Divider(info);
  divider->Queue();
  return divider->deferred.Promise();
}

Napi::Value CallThrough(const Napi::CallbackInfo& info) {
  struct Frame {
    ~Frame() { unwound_frames++; }
  } frame;
  return info[0].As<Napi::Function>().Call({});
}

Napi::Value Catch(const Napi::CallbackInfo& info) {
  try {
    return info[0].As<Napi::Function>().Call({});
  } catch (const Napi::Error& error) {
    return Napi::String::New(info.Env(), "caught in C++: " + error.Message());
  }
}

void ThrowStandard(const Napi::CallbackInfo&) { throw std::runtime_error("from the standard library"); }

Napi::Value CountOnThread(const Napi::CallbackInfo& info) {
  auto deferred = Napi::Promise::Deferred::New(info.Env());
  auto* thread = new std::thread;
  auto function = Napi::ThreadSafeFunction::New(info.Env(), info[0].As<Napi::Function>(), "count", 1, 1, [=](Napi::Env env) {
    thread->join();
    delete thread;
    deferred.Resolve(env.Undefined());
  });
  *thread = std::thread([function] {
    for (int i = 1; i <= 5; i++) {
      function.BlockingCall([i](Napi::Env env, Napi::Function callback) { callback.Call({Napi::Number::New(env, i)}); });
    }
    function.Release();
  });
  return deferred.Promise();
}

Napi::Object Initialize(Napi::Env env, Napi::Object exports) {
  auto reader = [env](std::atomic<int>* counter) {
    return Napi::Function::New(env, [counter](const Napi::CallbackInfo& info) { return Napi::Number::New(info.Env(), *counter); });
  };
  exports["Account"] = Account::Define(env);
  exports["remainder"] = Napi::Function::New<Remainder>(env);
  exports["callThrough"] = Napi::Function::New<CallThrough>(env);
  exports["catchFrom"] = Napi::Function::New<Catch>(env);
  exports["throwStandard"] = Napi::Function::New<ThrowStandard>(env);
  exports["countOnThread"] = Napi::Function::New<CountOnThread>(env);
  exports["destroyedAccounts"] = reader(&destroyed_accounts);
  exports["unwoundFrames"] = reader(&unwound_frames);
  return exports;
}

}  // namespace

NODE_API_MODULE(cpp_wrapper, Initialize)

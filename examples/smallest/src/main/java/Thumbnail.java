import dev.gangway.NodeRuntime;
import npm.sharp.SharpModule;

class Thumbnail {
  void main(String[] args) {
    try (var node = NodeRuntime.builder().classpathRoot(Thumbnail.class, "node-app").build()) {
      SharpModule.load(node).sharp(args[0]).resize(200).toFile(args[1]).join();
    }
  }
}

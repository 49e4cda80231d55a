package app.halfstep;

import android.graphics.Rect;
import android.view.View;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.json.JSONArray;
import org.json.JSONException;
import org.json.JSONObject;

/** A screen as the game last described it. It never changes. */
final class ScreenTree {
  static final ScreenTree EMPTY = new ScreenTree(-1, 0);

  final long visit;
  String intro = "";
  long summons;

  /** The key of the node that a reader goes to when its own has gone, or when it is summoned. */
  int anchor = View.NO_ID;

  /**
   * In reading order, by the keys that Android knows them by. The game's ids will not do: they
   * return in each visit, and Android reserves some numbers.
   */
  final Map<Integer, ScreenNode> nodes = new LinkedHashMap<>();

  private int nextKey;

  private ScreenTree(long visit, int nextKey) {
    this.visit = visit;
    this.nextKey = nextKey;
  }

  /** The tree that follows this one. A node that stays keeps its key. */
  ScreenTree followedBy(String json) throws JSONException {
    JSONObject described = new JSONObject(json);
    ScreenTree next = new ScreenTree(described.getLong("visit"), nextKey);
    Map<Integer, Integer> keyOfId = new HashMap<>();
    if (next.visit == visit) {
      for (int key : nodes.keySet()) {
        keyOfId.put(nodes.get(key).id, key);
      }
    }
    JSONArray list = described.getJSONArray("nodes");
    for (int index = 0; index < list.length(); index++) {
      ScreenNode node = new ScreenNode(list.getJSONObject(index));
      Integer key = keyOfId.remove(node.id);
      key = key == null ? next.nextKey++ : key;
      next.nodes.put(key, node);
      if (node.id == described.optLong("anchor", Long.MIN_VALUE)) {
        next.anchor = key;
      }
    }
    next.intro = described.getString("intro");
    next.summons = described.getLong("summons");
    return next;
  }

  /** The first heading, or else the name of the first node. */
  String title() {
    for (ScreenNode node : nodes.values()) {
      if (node.role == ScreenNode.Role.HEADING) {
        return node.name;
      }
    }
    return nodes.isEmpty() ? "" : nodes.values().iterator().next().name;
  }

  /** The key under a finger. Where bounds overlap, as triangles' do, small and near ones win. */
  int keyAt(int x, int y) {
    int best = View.NO_ID;
    double least = Double.MAX_VALUE;
    for (int key : nodes.keySet()) {
      Rect box = nodes.get(key).bounds;
      double reach =
          Math.hypot(x - box.centerX(), y - box.centerY()) + Math.hypot(box.width(), box.height());
      if (!nodes.get(key).isAway && box.contains(x, y) && reach < least) {
        best = key;
        least = reach;
      }
    }
    return best;
  }

  /** The node that a scroll of about {@code distance} brings into view, or null at the end. */
  ScreenNode scrollTarget(boolean isForward, int distance) {
    int middle = middleOfView();
    List<ScreenNode> beyond = new ArrayList<>();
    for (ScreenNode node : nodes.values()) {
      if (node.isAway && node.bounds.centerY() > middle == isForward) {
        beyond.add(isForward ? beyond.size() : 0, node);
      }
    }
    ScreenNode target = null;
    for (ScreenNode node : beyond) {
      if (Math.abs(node.bounds.top - beyond.get(0).bounds.top) <= distance) {
        target = node;
      }
    }
    return target;
  }

  /** Whether a node has come into view or left it since {@code earlier}. */
  boolean hasScrolledSince(ScreenTree earlier) {
    for (int key : nodes.keySet()) {
      ScreenNode before = earlier.nodes.get(key);
      if (before != null && before.isAway != nodes.get(key).isAway) {
        return true;
      }
    }
    return false;
  }

  /** What scrolls may fill only a part of the window, as on a sheet. */
  private int middleOfView() {
    List<Integer> heights = new ArrayList<>();
    for (ScreenNode node : nodes.values()) {
      if (!node.isAway) {
        heights.add(node.bounds.centerY());
      }
    }
    Collections.sort(heights);
    return heights.isEmpty() ? 0 : heights.get(heights.size() / 2);
  }
}

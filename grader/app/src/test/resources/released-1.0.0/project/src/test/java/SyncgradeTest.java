import java.util.List;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.TestFactory;
import org.syncgrade.junit.Syncgrade;

/** One test for each criterion of each assignment in rubric.yml. */
class SyncgradeTest {
  @TestFactory
  List<DynamicNode> criteria() throws Exception {
    return Syncgrade.criteria();
  }
}

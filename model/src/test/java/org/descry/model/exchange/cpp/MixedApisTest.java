package org.descry.model.exchange.cpp;

import static org.assertj.core.api.Assertions.assertThat;

import org.descry.model.exchange.Imported;
import org.descry.model.layout.Call;
import org.junit.jupiter.api.Test;

class MixedApisTest {
    @Test
    void aDirect3d11ObjectThatIsLeftOutIsNotReleasedOrAssumed() {
        Imported result = Snippets.read("""
            D3D11_BUFFER_DESC old = {16};
            device11->CreateBuffer(&old, nullptr, &buffer);
            buffer->Release();
            D3D12_DESCRIPTOR_HEAP_DESC desc = {D3D12_DESCRIPTOR_HEAP_TYPE_RTV, 2};
            device->CreateDescriptorHeap(&desc, IID_PPV_ARGS(&heap));""");

        assertThat(result.layout().calls()).map(Call::function).containsExactly("CreateDescriptorHeap");
        assertThat(result.remarks()).contains("a.cpp:2: This Direct3D 11 call is left out of the Direct3D 12 layout.");
    }
}
